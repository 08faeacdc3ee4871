format: 1
errata:
  - id: sec3-rayleigh-hazard
    source: {text: sec3, place: Section 3.4.2 (iv)}
    printed: $lambda(t) = 2*alpha*t$
    corrected: $lambda(t) = 2*t/alpha^2$, for the shape 2
    explanation: This is the Weibull hazard at shape 2. A greater scale must lower it.
    check:
      model: weibull(shape=2, scale=alpha)
      given: {alpha: 500, t: 300}
      refute: h(t) = 2*alpha*t
      confirm: h(t) = 2*t/alpha^2
  - id: sec3-weibull-normal
    source: {text: sec3, place: Section 3.4.2 (vi)}
    printed: a Weibull life of shape 3.4 is normal
    corrected: it is nearly normal
    explanation: The curves are close in the middle, but no Weibull life is exactly normal.
    check:
      model: weibull(shape=3.4, scale=1)
      refute: F(mttf + sd) = Phi(1)
      confirm: abs(F(mttf + sd) - Phi(1)) < 0.01
