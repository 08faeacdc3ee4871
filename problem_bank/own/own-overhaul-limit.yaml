format: 2
id: own-overhaul-limit
title: How long can a used turbocharger stay?
source: own
topics: [conditional]
difficulty: hard
time_unit: hour
params:
  theta: {value: 20000, vary: [18000, 22000, 25000]}
  t0: {value: 8000, vary: [6000, 7000, 9000]}
  d: {value: 2000, vary: [1500, 2500]}
  r: {value: 0.9, vary: [0.85, 0.88]}
model: reliability(exp(-(t/theta)^2))
require: abs(R(d, age=t0) - r) > 0.015
statement: >-
  A ship's turbocharger has the reliability $R(t) = exp(-(t/theta)^2)$, with $theta = {{ theta }}$ hours. The one now
  fitted has run for $t0 = {{ t0 }}$ hours without failing. A voyage takes $d = {{ d }}$ running hours.
parts:
  - id: a
    ask: How likely is it to complete the next voyage?
    answer: R(d, age=t0)
    idea: It is known to have reached its present age, so condition on that.
    steps:
      - {say: "Of the units that reach the age $t0$, find the share that also reach the end of the voyage.", via: "R(given(d, t0)) = R(t0 + d)/R(t0)"}
      - {say: "In a ratio of exponentials the exponents subtract, so find their difference.", name: x, value: ((t0 + d)/theta)^2 - (t0/theta)^2}
      - {say: The conditional reliability follows from that exponent., value: exp(-x)}
    wrong:
      - {answer: R(d), code: memory, message: "That is for a new turbocharger. This one wears, so its age matters."}
  - id: b
    ask: For how many more hours can it run, if its probability of surviving them must be $r = {{ r }}$?
    answer: life(r, age=t0)
    label: t_more
    idea: Set the conditional reliability equal to the target, and solve for the age at the end.
    steps:
      - {say: "Let $t_end$ be its age at the end. The conditional reliability must equal the target.", via: R(t_end)/R(t0) = r}
      - say: The exponents subtract, as in (a). Take logarithms, and change the signs.
        equations: [(t_end/theta)^2 - (t0/theta)^2 = -ln(r)]
      - {say: "Multiply by $theta^2$, add $t0^2$, and take the square root.", name: t_end, value: sqrt(t0^2 - theta^2*ln(r))}
      - {say: "The question asks for further hours, so take off those already run.", value: t_end - t0}
    wrong:
      - {answer: "life(r, age=t0) + t0", code: age-miscounted, message: That is its age at the end. Take off the hours that it has already run.}
      - {answer: life(r), code: memory, message: That is the design life of a new turbocharger. A worn one has less time left.}
  - id: c
    ask: >-
      What is the greatest age at which a working turbocharger may start a voyage, if it must complete it with the
      probability $r = {{ r }}$?
    answer: (-theta^2*ln(r) - d^2)/(2*d)
    unit: time
    label: t_max
    idea: Now the length of the mission is known, and the age at its start is not.
    steps:
      - say: >-
          These turbochargers wear out, so the older one is, the less likely it is to complete a voyage. At the
          greatest age, $t_max$, that chance just equals the target.
        via: R(t_max + d)/R(t_max) = r
      - say: Take logarithms. Then multiply by $theta^2$ and expand the square, so that the terms in $t_max^2$ cancel.
        equations: [((t_max + d)/theta)^2 - (t_max/theta)^2 = -ln(r), 2*t_max*d + d^2 = -theta^2*ln(r)]
      - {say: "That equation is linear, so solve it for the age.", value: (-theta^2*ln(r) - d^2)/(2*d)}
    wrong:
      - {answer: life(r) - d, code: conditional, message: "That counts the risk of failing before the voyage too. The turbocharger is known to be working when it starts."}
