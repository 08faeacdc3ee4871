format: 1
questions:
  - ask: How do I find a time when I am given the reliability?
    also:
      - work backwards from the probability
      - solve for t
      - where do I put the target
    answer: >-
      Set the reliability function equal to the target, and solve that equation for the age. The target is a value of
      $R(t)$, so it does not go in place of $t$. If the age is in an exponent, take natural logarithms first. Check by
      putting your age back into the function.
  - ask: Why is the design life not the mean life?
    also:
      - can I just use the MTTF
      - why not multiply the average by the percentage
      - why is my time so much shorter than the mean
    answer: >-
      The mean is an average of all the lives, and a large share of the units have usually failed by then. A design life
      is the age that a stated share of them reach, so for a high target it is usually much shorter. It is not that
      share of the mean either: solve $R(t) = R$ for the target $R$.
  - ask: Is the target the share that fails or the share that survives?
    also:
      - do I use the percentage or one minus it
      - at most so many percent may break
      - which probability goes in the log
    answer: >-
      The target $R$ is the share that survives, written as a decimal. If you are told the share that may fail, subtract
      it from 1 first, so that 30% failing gives $R = 0.7$. The number in the name of a B life is a percentage failed
      too.
  - ask: Why do I take logarithms?
    also:
      - how do I get t out of the exponent
      - how do I undo exp
      - where does the ln come from
    answer: >-
      The natural logarithm undoes a power of $e$, since $ln(exp(x)) = x$. When the reliability is $e$ raised to a
      power, taking the logarithm of both sides brings that whole exponent down. What remains is an ordinary equation,
      which you can rearrange for the unknown.
  - ask: Do I use ln or log?
    also:
      - which calculator button for the logarithm
      - base ten or natural
      - my answer is out by a factor of 2.3
    answer: >-
      Use ln, the natural logarithm, because only that undoes a power of $e$. On most calculators the key marked log is
      to base 10, and gives a value that is about 2.3 times too small. As a check, $ln(0.7)$ should be about −0.357.
  - ask: Why does my time come out negative?
    also:
      - the log is negative
      - where does the minus sign go
      - why minus ln R
    answer: >-
      If you took logarithms, check the signs first. The logarithm of a number between 0 and 1 is negative, and the
      exponent of the reliability is negative too, so the two signs cancel. Check also that you entered the target as a
      decimal, and not as a percentage. If you solved a quadratic equation, a negative root is to be expected, and the
      age is the positive one.
  - ask: Why do I use an equals sign when the target says "at least"?
    also:
      - at least or at most, do I need an inequality
      - reliability stays above the level
      - why solve for exactly the target
    answer: >-
      The equation finds the boundary between meeting the target and missing it. If the unknown is an age, the boundary
      is the longest time that will do, because the reliability never rises with age. If the unknown is a failure rate,
      it is the greatest rate that will do. If it is a mean life or a scale, it is the least.
  - ask: Why does a higher reliability give a shorter design life?
    also:
      - shouldn't more reliable mean it lasts longer
      - stricter target but less time
      - seems backwards
    answer: >-
      The unit is the same, and only your demand has changed. Its reliability starts at 1 and falls with age, so it
      passes a high target sooner than a low one. To have both a higher target and a longer life, you need a better
      unit.
  - ask: Does a unit fail when it reaches its design life?
    also:
      - is it dead after that age
      - is the design life a guarantee
      - what happens after the time is up
    answer: >-
      The design life is only the age by which a stated share of the units are expected to have failed. Those fail
      earlier, and the rest go on working beyond it, some for much longer. It is used to set a warranty or a time for
      replacement, and does not predict the failure of one unit.
  - ask: What if the time is given, and a parameter is unknown?
    also:
      - find the rate or mean needed to meet a requirement
      - solve for lambda or theta instead
      - what must the design achieve
    answer: >-
      Use the same equation, with a different unknown. Put the given time $t_R$ into the reliability function, set it
      equal to the target $R$, and solve for the parameter. For a constant rate, that gives $lambda = -ln(R)/t_R$. It is
      the greatest rate that will do, so its reciprocal is the least mean life.
  - ask: Why are there two terms in the inverter's exponent?
    problems: [own-seal-warranty]
    also:
      - what are lambda and theta
      - what is an inverter or a voltage surge
      - is it exponential or Weibull
    answer: >-
      Each term belongs to one cause of failure of the inverter, which turns a solar panel's direct current into
      alternating current. Surges, which are brief excesses of voltage, act at the constant rate $lambda$. Wear grows
      with age, on the time scale $theta$. The inverter must survive both, and multiplying the two reliabilities adds
      their exponents.
  - ask: How do I solve an equation with both t and t squared?
    problems: [own-seal-warranty]
    also:
      - I cannot get t on its own
      - quadratic formula, which root
      - two answers and one is negative
    answer: >-
      After you take logarithms it is a quadratic equation. Move every term to one side, read off the coefficients of
      $t^2$ and $t$ and the constant, and use the quadratic formula. Remember that $theta$ is squared along with $t$.
      One root is negative and cannot be an age, so keep the other.
  - ask: Can I find a life for each cause separately, and take the shorter?
    problems: [own-seal-warranty]
    also:
      - can I ignore the surges because they are small
      - leave out the wear term
      - add the two design lives
    answer: >-
      Keep both terms in the exponent, and solve one equation for the age. Taken separately, each cause would be allowed
      the whole of the permitted failures, so together they would exceed it. The true design life is therefore shorter
      than either separate one.
  - ask: How do I find the least theta for the warranty?
    problems: [own-seal-warranty]
    also:
      - is a bigger theta better or worse
      - do I use the old theta
      - what does the surges cannot be changed mean
    answer: >-
      Treat $theta$ as unknown, keep $lambda$ as given, and use the warranty's time and its own target. The logarithm of
      the target fixes the whole exponent. Take off the part that the surges use, and solve the wear term for $theta$. A
      greater $theta$ means slower wear, so the value that just meets the target is the least.
  - ask: What is the symbol theta, and what does it say about the wear?
    problems: [own-seal-warranty]
    also:
      - name of the symbol θ
      - what is the zero with a line through it
    answer: >-
      The symbol $theta$ is the Greek letter theta, and it is the time scale of the wear. At the age $theta$, wear alone
      would leave about 37% of the inverters working. A greater $theta$ means slower wear. It is not the mean life.
