format: 1
errata:
  - id: ch52-component-redundancy
    source: {text: ch52, place: Section 52.9}
    printed: $R = 1 - (1 - R1)^2*(1 - (1 - R2)^2)$
    corrected: $R = (1 - (1 - R1)^2)*(1 - (1 - R2)^2)$
    explanation: >-
      In the formula for component redundancy, a bracket is misplaced. Each pair is parallel, and the
      two pairs multiply.
    copy: true
    check:
      model: series(parallel(R1, R1), parallel(R2, R2))
      given: {R1: 0.9, R2: 0.7}
      refute: R = 1 - (1 - R1)^2*(1 - (1 - R2)^2)
      confirm: R = (1 - (1 - R1)^2)*(1 - (1 - R2)^2)
  - id: ch52-normal-hazard
    source: {text: ch52, place: Section 52.7.2}
    printed: the normal hazard with $1 - Phi(z)$ inside the exponent
    corrected: $h(t) = phi(z)/(sigma*(1 - Phi(z)))$, where $z = (t - mu)/sigma$
    explanation: The survival probability divides the whole density.
    copy: true
    check:
      model: normal(mean=1000, sd=50)
      given: {z: 1.2}
      refute: h(1060) = exp(-z^2/2/(1 - Phi(z)))/(50*sqrt(2*pi))
      confirm: h(1060) = exp(-z^2/2)/(50*sqrt(2*pi)*(1 - Phi(z)))
  - id: ch52-mean-integral
    source: {text: ch52, place: "Section 52.6, Mean Time To Failure"}
    printed: $MTTF = integral(f(t), t, 0, infinity)$
    corrected: $MTTF = integral(t*f(t), t, 0, infinity)$
    explanation: Without the factor $t$, the integral is always 1.
    copy: true
    check: {model: "density(1/80, until=80)", refute: mttf = F(80), confirm: mttf = (80^2/2)/80}
  - id: ch52-density-derivative
    source: {text: ch52, place: "Section 52.6, Mean Time To Failure"}
    printed: $F(t) = diff(f, t)$
    corrected: $f(t) = diff(F, t)$
    explanation: The density is the slope of the distribution function, not the other way round.
    check:
      model: weibull(shape=2, scale=100)
      given: {t: 50, d: 0.001}
      refute: F(t) = (f(t + d) - f(t - d))/(2*d)
      confirm: f(t) = (F(t + d) - F(t - d))/(2*d)
  - id: ch52-initial-reliability
    source: {text: ch52, place: "Section 52.6, Mean Time To Failure"}
    printed: $R(0) = 0$
    corrected: $R(0) = 1$
    explanation: Every unit works at the start. It is the product $t*R(t)$ that is zero there.
    check: {model: exponential(rate=0.01), refute: R(0) = 0, confirm: R(0) = 1}
  - id: ch52-reliability-bounds
    source: {text: ch52, place: "Section 52.5, equation (1)"}
    printed: $R(T) >= R(0) = 1$
    corrected: $R(t) >= 0$ and $R(0) = 1$
    explanation: Two conditions have run together. Reliability never rises above its starting value.
    copy: true
    check: {model: exponential(rate=0.01), refute: R(50) >= R(0), confirm: 0 <= R(50) <= R(0) = 1}
  - id: ch52-density-symbols
    source: {text: ch52, place: "Sections 52.5, 52.6, 52.7.1 and 52.7.2"}
    printed: >-
      $f$ and $F$ exchanged in five formulas, such as $F(t) = lambda*exp(-lambda*t)$ and
      $Z(t) = F(t)/R(t)$
    corrected: $f(t) = lambda*exp(-lambda*t)$, $F(t) = 1 - exp(-lambda*t)$ and $Z(t) = f(t)/R(t)$
    explanation: >-
      The density is $f$ and its integral is $F$. The other three are the exponential integral, the
      density from the hazard, and the normal density.
    copy: true
    check: {model: exponential(rate=0.01), refute: h(50) = F(50)/R(50), confirm: h(50) = f(50)/R(50)}
  - id: ch52-parallel-events
    source: {text: ch52, place: Section 52.8.2}
    printed: the complement of E₁ ∩ E₂
    corrected: the complement of E₁ ∪ E₂
    explanation: >-
      A parallel system fails when neither component works, which is the opposite of at least one
      working.
    check: {model: "parallel(0.9, 0.8)", refute: F = 1 - 0.9*0.8, confirm: F = 1 - (0.9 + 0.8 - 0.9*0.8)}
  - id: ch52-lognormal-hazard
    source: {text: ch52, place: Section 52.7.3}
    printed: the lognormal hazard either rises or falls, according to its shape
    corrected: it always rises, and then falls
    explanation: >-
      The shape only moves the peak. A large shape puts it so early that a plot seems to fall
      throughout.
    check:
      model: lognormal(median=1, shape=2)
      refute: h(0.0001) > h(0.02) > h(10)
      confirm: h(0.0001) < h(0.02) > h(10)
  - id: ch52-gamma-rate
    source: {text: ch52, place: Section 52.7.5}
    printed: the gamma distribution's $lambda$ is a scale
    corrected: it is a rate
    explanation: It multiplies $t$, so a greater $lambda$ shortens the life. The scale is $1/lambda$.
    check: {model: density(0.01^2*t*exp(-0.01*t)), refute: mttf = 2*0.01, confirm: mttf = 2/0.01}
