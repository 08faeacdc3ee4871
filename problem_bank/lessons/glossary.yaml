# Each term has two sentences. docs/authoring.md describes the fields.
format: 1
terms:
  reliability:
    lesson: failures
    broad: true
    asked_as: [reliable, reliabilities]
    means: >-
      Reliability is the probability that a unit survives: that it does its job without failure, for a stated time,
      under stated conditions. A reliability of 0.9 over 1000 hours means that about 90 of every 100 such units still
      work after 1000 hours.
  failure:
    lesson: failures
    broad: true
    asked_as: [fail, breakdown, break down]
    means: >-
      A failure is the end of a unit's ability to do its required job. The unit need not have stopped: drifting
      outside its specification also counts.
  unit:
    lesson: failures
    broad: true
    also: [item, component]
    asked_as: [part, device, like units, like components, identical]
    means: >-
      A unit is whatever is treated as one thing that works or fails, from a resistor to an aircraft. "Like" or
      identical units have the same life distribution, but each fails at its own time.
  system:
    lesson: failures
    broad: true
    asked_as: [subsystem]
    means: >-
      A system is a set of units that do a job together. Its reliability depends on the reliabilities of the units,
      and on which of them it needs.
  erratum:
    lesson: failures
    also: [errata]
    asked_as: [erratum box, misprint, statement is wrong]
    means: >-
      An erratum is a note of an error in the textbook that a problem comes from, in case you have that book open.
      The statement and the answer that the tutor uses are already corrected, so work from the problem as shown.
  required function:
    lesson: failures
    also: [intended function]
    asked_as: [adequate performance]
    means: >-
      The required function is the job that a unit must do, and how well it must do it. Without it, nobody can say
      whether the unit has failed.
  operating conditions:
    lesson: failures
    also: [environment]
    asked_as: [conditions, stated conditions]
    means: >-
      The operating conditions are the load, temperature and surroundings in which a unit works. A reliability holds
      only for the conditions for which it was stated.
  elements of reliability:
    lesson: failures
    asked_as: [four elements, 4 elements, elements]
    means: >-
      A statement of reliability has four elements: a probability, a required function, a period of time and the
      operating conditions. To test a claim, look for each in turn.
  catastrophic failure:
    lesson: failures
    also: [sudden failure]
    asked_as: [catastrophic]
    means: >-
      A catastrophic failure is sudden and complete, with no warning. The word describes how the unit fails, and not
      how bad the consequences are.
  degradation failure:
    lesson: failures
    also: [drift failure, gradual failure]
    asked_as: [degradation, degrade, drift]
    means: >-
      A degradation failure comes gradually, as a unit's performance drifts out of its limits. Inspection can often
      see it coming.
  primary failure:
    lesson: failures
    also: [independent failure]
    asked_as: [primary]
    means: >-
      A primary failure arises in the unit itself, while it is used within its ratings. No other unit's failure causes
      it.
  secondary failure:
    lesson: failures
    also: [dependent failure]
    asked_as: [secondary]
    means: >-
      A secondary failure is caused by the failure of another unit. The unit itself was sound until the other one
      overloaded it.
  misuse failure:
    lesson: failures
    asked_as: [misuse]
    means: >-
      A misuse failure comes from stressing a unit beyond what it was designed for. The cause lies in how it was used,
      and not in a weakness of the unit.
  random failure:
    lesson: failures
    also: [chance failure]
    asked_as: [random, at random, randomly, shock]
    means: >-
      A random failure comes from a chance event, such as a power surge, and has nothing to do with age. Such failures
      give a constant failure rate.
  quality:
    lesson: failures
    asked_as: [quality control]
    means: >-
      Quality is how well a unit meets its specification when it is new. Reliability is how well it goes on meeting it
      as time passes.
  mission time:
    lesson: failures
    broad: true
    also: [mission]
    symbols: [t]
    asked_as: [time t, operating time, running time]
    means: >-
      The mission time $t$ is the length of operation over which a unit must not fail. It may be counted in hours, or
      in any measure of use, such as miles or cycles.
  cycle:
    lesson: failures
    also: [actuation]
    asked_as: [miles, distance, revolution]
    means: >-
      A cycle is one use of a unit, such as one closing of a switch. Where use causes failure, cycles or distance take
      the place of time, and every formula stays the same.
  repairable unit:
    lesson: failures
    asked_as: [repairable, non repairable, nonrepairable]
    means: >-
      A repairable unit is mended and put back to work, so it can fail many times, and is described by its MTBF and
      availability. A unit that is not repairable fails once, and is described by its MTTF.

  probability:
    lesson: test-data
    broad: true
    also: [chance]
    symbols: [P]
    asked_as: [how likely, likely, probabilities]
    means: >-
      A probability is a number from 0 to 1 that says how likely something is: the fraction of many like cases in
      which it happens. "How likely" asks for one, and a result below 0 or above 1 shows that there is a slip.
  complement:
    lesson: test-data
    asked_as: [1 minus, one minus, subtract from 1, subtract from one, minus from 1, take away from 1, 1 r, 1 f,
      subtract]
    means: >-
      The complement of an event is that it does not happen, and its probability is 1 minus that of the event. A unit
      either survives or fails, so $F = 1 - R$: use $R$ if the question is about lasting, and $F$ if it is about
      failing.
  percentage:
    lesson: test-data
    broad: true
    asked_as: [percent, per cent]
    means: >-
      A percentage is a probability multiplied by 100, so 0.95 is 95%. Always put the fraction, and not the
      percentage, into a formula.
  estimate:
    lesson: test-data
    also: [point estimate, estimator]
    asked_as: [hat, estimated, estimation]
    means: >-
      An estimate is a value worked out from a sample, in place of a true value that is unknown. It is often written
      with a hat, as in $\hat\lambda$, and another sample would give a somewhat different one.
  sample:
    lesson: test-data
    also: [sample size]
    symbols: [n, N]
    asked_as: [population, lot, batch]
    means: >-
      A sample is the set of units that were tested, and $n$ is their number. It stands in for the population, or lot,
      which is all the units of that kind.
  sample mean:
    lesson: test-data
    asked_as: [average, x bar, xbar, t bar]
    means: >-
      The sample mean is the sum of the observed values divided by their number. If every unit was run until it
      failed, it estimates the MTTF.
  sample standard deviation:
    lesson: test-data
    symbols: [s]
    asked_as: [bessel, bessels correction, n 1, n minus 1]
    means: >-
      The sample standard deviation estimates the spread from data: add the squared distances from the sample mean,
      divide by $n - 1$, and take the square root. Dividing by $n - 1$ in place of $n$ allows for the mean having come
      from the same data.
  number at risk:
    lesson: test-data
    also: [survivors]
    asked_as: [at risk, survivor]
    means: >-
      The number at risk is the number of units that are still working and still being watched at a given time. A
      hazard rate divides the failures by this number, whereas a density divides them by the number at the start.
  MTBF:
    lesson: test-data
    also: [mean time between failures]
    asked_as: [mmbf, mean miles between failures, mean distance between failures, time between failures, between
      failures, mbtf]
    means: >-
      The mean time between failures is the average running time of a repairable unit from one failure to the next:
      the total operating time divided by the number of failures. With a constant failure rate it is $1/lambda$, and
      it plays the part that the MTTF does for a unit that is not repaired.
  significant digits:
    lesson: test-data
    also: [significant figures]
    asked_as: [sig figs, sig fig, sf, rounding, round, round off]
    means: >-
      Significant digits are counted from the first digit that is not zero, so 0.00250 has three. Keep at least four
      while you work, and round only the final answer.
  rounding a count:
    lesson: test-data
    asked_as: [round up, rounding up, round down, whole number, ceiling]
    means: >-
      A number of units, spares or tests must be whole, and the nearest whole number may miss the target. Round up for
      the least number that is enough, and down for the greatest number that is allowed.
  leading nines:
    lesson: test-data
    asked_as: [leading 9s, nines, 9s]
    means: >-
      The leading nines of a probability such as 0.99987 say only that failure is rare. The digits after them say how
      rare, so keep at least two of those.
  scientific notation:
    lesson: test-data
    asked_as: [e notation, power of ten, powers of ten, times 10]
    means: >-
      Scientific notation writes a number as a multiple of a power of ten, so $2.5e-4$ is 0.00025. You can type it as
      `2.5e-4`, where the e means "times ten to the power", and is not the number $e$.

  failure rate:
    lesson: exponential
    symbols: [lambda]
    asked_as: [rate, rate of failure, exponential rate, repairable rate, upside down y, per hour, fail rate, lamda]
    means: >-
      The failure rate is the number of failures per unit of operating time, among units that are still working. It is
      not a probability: a rate of 0.001 per hour means one failure in 1000 hours of running on average, so a constant
      rate is the reciprocal of the mean life.
  constant failure rate:
    lesson: exponential
    also: [CFR]
    asked_as: [constant rate, constant hazard, constant, does not age, doesnt age, not age]
    means: >-
      A constant failure rate means that a working unit is as likely to fail in its next hour whatever its age. The
      life is then exponential, with $R(t) = exp(-lambda*t)$ and $MTTF = 1/lambda$.
  exponential distribution:
    lesson: exponential
    also: [exponential life]
    asked_as: [exponential, exponentially, exponentially distributed, negative exponential]
    means: >-
      The exponential distribution is the life of a unit whose failure rate $lambda$ is constant, so that it does not
      age. The same fraction of the survivors fails in every hour, which gives $R(t) = exp(-lambda*t)$.
  memoryless property:
    lesson: exponential
    also: [lack of memory]
    asked_as: [memoryless, memory, no memory, as good as new]
    means: >-
      A life is memoryless if a used unit that still works has the same prospects as a new one, so its age can be
      ignored. Only the exponential life, with its constant failure rate, has this property.
  FIT:
    lesson: exponential
    also: [failures in time]
    asked_as: [fits, per billion hours, billion]
    means: >-
      One FIT is one failure in a billion ($10^9$) hours of operation. To turn FIT into failures per hour, multiply by
      $10^(-9)$.
  exponential function:
    lesson: exponential
    also: [exp]
    symbols: [e]
    asked_as: [e to the, e to the power, eulers number, exponent, minus sign, negative sign]
    means: >-
      The number $e$ is about 2.718, and `exp(x)` is another way to write $e$ to the power $x$, which is the eˣ key of
      a calculator. It arises whenever a quantity loses the same fraction in each moment, as survivors do, and the
      minus sign in the exponent makes it fall from 1 towards 0.
  natural logarithm:
    lesson: exponential
    also: [ln]
    asked_as: [log, logs, logarithm, natural log, take logs, get rid of e, get rid of exponent, out of exponent,
      undo e]
    means: >-
      The natural logarithm undoes the exponential function: if $exp(x) = y$, then $x = ln(y)$, so it brings an
      unknown down from an exponent. Use the ln key and not log, which is to base 10, and expect a negative result for
      a probability.
  units of time:
    lesson: exponential
    asked_as: [time units, convert, conversion, per million hours, per 1000 hours, per thousand hours, 8760, hours or
      days, same units, units match]
    means: >-
      A rate and a time must be in matching units before they are multiplied, so that $lambda*t$ is a pure number. For
      example, 3 failures per million hours is 0.000003 per hour, and a year is 8760 hours.
  reciprocal:
    lesson: exponential
    also: [inverse]
    asked_as: [1 over, one over, 1 divided by, flip]
    means: >-
      The reciprocal of a number is 1 divided by it. A constant failure rate and the mean life are reciprocals: one
      failure in 500 hours is 1/500 of a failure per hour.

  reliability function:
    lesson: reliability-function
    also: [survival function, survivor function]
    symbols: [R(t), R, S(t)]
    asked_as: [survival, survive, survival probability, r of t, reliability curve]
    means: >-
      The reliability function $R(t)$ is the probability that a new unit survives beyond the time $t$ without failure.
      It starts at 1 and never rises, and it equals $1 - F(t)$.
  unreliability:
    lesson: reliability-function
    also: [cumulative distribution function, CDF, probability of failure]
    symbols: [F(t), F, Q, Q(t)]
    asked_as: [distribution function, failure probability, chance of failure, chance of failing, probability of
      failing, big f, capital f, cumulative distribution, failure distribution]
    means: >-
      The unreliability $F(t)$ is the probability that a unit has failed by the time $t$. It rises from 0 towards 1,
      equals $1 - R(t)$, and is the area under the density from 0 to $t$.
  time to failure:
    lesson: reliability-function
    also: [lifetime]
    symbols: [T]
    asked_as: [life, life time, lives, random variable]
    means: >-
      The time to failure $T$ is how long a unit works before it fails. It differs from one unit to the next, so it is
      a random variable, described by a distribution.
  life distribution:
    lesson: reliability-function
    asked_as: [distribution, distributed, probability distribution, model, which distribution]
    means: >-
      A life distribution says how the times to failure of many like units are spread out, and any one of $R(t)$,
      $F(t)$, $f(t)$ and $h(t)$ fixes it. A problem tells you which to use by naming it, by giving one of those
      functions, or by saying that the failure rate is constant, which means exponential.
  parameter:
    lesson: reliability-function
    broad: true
    means: >-
      A parameter is a constant that picks one distribution out of a family, as the shape and scale do for a Weibull
      life. It is either given or estimated from data.
  failure in an interval:
    lesson: reliability-function
    asked_as: [between two times, fail between, failing between, interval probability]
    means: >-
      The probability that a new unit fails between the times $a$ and $b$ is $R(a) - R(b)$. It counts those that are
      working at the first time and no longer working at the second.

  failure density:
    lesson: density
    also: [probability density function, PDF]
    symbols: [f(t), f]
    asked_as: [density, density function, probability density, little f, small f, lowercase f, f of t]
    means: >-
      The density $f(t)$ is the fraction of the original units that fail per unit of time around the age $t$, so it is
      the slope of $F(t)$. It is not itself a probability: the area under it between two times is, and the area from
      $t$ onwards is $R(t)$.
  integral:
    lesson: density
    also: [area under a curve]
    asked_as: [integrate, integration, integrating, antiderivative, area, area under, long s, squiggly s, dt, limits]
    means: >-
      An integral, written ∫, adds up a quantity over a range, and is the area under its curve. Find a function whose
      derivative is that quantity, and subtract its value at the lower limit from its value at the upper one.
  derivative:
    lesson: density
    also: [slope]
    asked_as: [differentiate, differentiation, differentiating]
    means: >-
      A derivative is the slope of a curve: how fast a quantity changes. Differentiating $F(t)$ gives the density
      $f(t)$, and integrating the density gives $F(t)$ back.
  derivation:
    lesson: density
    asked_as: [derive, in terms of, in symbols, as a function of, formula in t]
    means: >-
      To derive a quantity is to work out a formula for it from a general relation, such as $f(t) = diff(F, t)$. The
      answer keeps its letters, so type a formula in them and not a number.
  normalising constant:
    lesson: density
    asked_as: [total area, constant c, normalise, normalize, integrate to 1, valid density, valid pdf]
    means: >-
      Every unit fails at some time, so the whole area under a density is 1. If a density has an unknown constant,
      integrate it over all its range and set the result equal to 1.
  uniform distribution:
    lesson: density
    asked_as: [uniform, equally likely, rectangular]
    means: >-
      A uniform life is equally likely to end anywhere between two times $a$ and $b$, so its density is $1/(b - a)$
      there. Its hazard rate rises, because the same number of failures comes from ever fewer survivors.
  infinity:
    lesson: density
    symbols: [infinity]
    asked_as: [sideways 8, infinite]
    means: >-
      The sign ∞ as the upper limit of an integral means that no time is left out. To evaluate it, ask what the
      expression tends to as $t$ grows: a decaying exponential tends to 0.

  MTTF:
    lesson: mean-life
    also: [mean time to failure, mean life, expected life]
    symbols: [E(T), theta, m]
    asked_as: [mean, average life, average lifetime, expected value, expectation, mean lifetime, exponential mean,
      life expectancy, on average, mtff, mttf]
    means: >-
      The mean time to failure is the average life of many like units, and equals the area under the reliability
      curve: $MTTF = integral(R(t), t, 0, infinity)$. With a constant failure rate it is $1/lambda$, and it is not a
      guaranteed life, since many units fail before it.
  median life:
    lesson: mean-life
    also: [B50 life]
    symbols: [t_med, t50]
    asked_as: [median, b50, half life, median time to failure, lognormal median]
    means: >-
      The median life is the age by which half of the units have failed, so it solves $R(t) = 0.5$. It is usually less
      than the mean, which a few very long lives pull up.
  mode:
    lesson: mean-life
    also: [most likely life]
    symbols: [t_mode]
    means: >-
      The mode is the age at which the density $f(t)$ is highest, so that failures are thickest. If the peak lies
      inside the range of lives, find it by setting the slope of the density to zero.
  variance:
    lesson: mean-life
    symbols: ["sigma^2", Var(T)]
    asked_as: [sigma squared, var]
    means: >-
      The variance is the mean squared distance of the lives from their mean, and equals the mean of $T^2$ minus the
      square of the MTTF. Its unit is time squared, and its square root is the standard deviation.
  standard deviation:
    lesson: mean-life
    also: [SD]
    symbols: [sigma]
    asked_as: [spread, std dev, std, stdev, normal sd, deviation]
    means: >-
      The standard deviation measures how widely values are scattered about their mean, in the same unit as the
      values. It is the square root of the variance.
  coefficient of variation:
    lesson: mean-life
    also: [CV]
    means: >-
      The coefficient of variation is the standard deviation divided by the mean. It is a pure number, so it compares
      the scatter of quantities of different sizes.
  skewness:
    lesson: mean-life
    asked_as: [skew, skewed, long tail, long tailed]
    means: >-
      A distribution is skewed if one of its tails is longer than the other. Most lives are skewed to the right: a few
      very long ones pull the mean above the median.

  design life:
    lesson: design-life
    also: [reliable life]
    symbols: [t_R, t_d]
    asked_as: [target reliability, required reliability, solve for t, find t, find the time]
    means: >-
      The design life is the age at which the reliability falls to a required value. Set $R(t)$ equal to that target
      and solve for $t$, which usually means taking logarithms.
  B10 life:
    lesson: design-life
    also: [B-life, L10 life]
    symbols: [B10, B1]
    asked_as: [b life, b10, b1, b1 life, b5, l10]
    means: >-
      The B10 life is the age by which 10% of the units have failed, so it is the design life for a reliability of
      0.9. Likewise, the B1 life is the age by which 1% have failed.
  percentile:
    lesson: design-life
    also: [quantile]
    means: >-
      A percentile is the value below which a stated percentage of a distribution lies. The 10th percentile of a life
      is the age by which 10% have failed.
  warranty:
    lesson: design-life
    asked_as: [warranty period, guarantee]
    means: >-
      A warranty is a period in which the maker pays for failures. The fraction of units that fail under it is $F(t)$
      at the end of that period.

  conditional reliability:
    lesson: conditional
    also: [conditional probability]
    symbols: [t0, T0]
    asked_as: [conditional, given that, already survived, has survived, already run, already been running, already old, already worked, already lasted,
      used unit, vertical line, vertical bar, divide by r]
    means: >-
      A conditional probability counts only the cases in which something is already known to have happened. For a unit
      that has already survived to the age $T0$, the chance of lasting a further time $t$ is $R(T0 + t)/R(T0)$: you
      divide because only the survivors count.
  mean residual life:
    lesson: conditional
    also: [MRL, residual MTTF]
    asked_as: [remaining life, residual life]
    means: >-
      The mean residual life is the average further life of a unit that has survived to a given age. It is the area
      under $R(t)$ beyond that age, divided by the reliability at that age.
  age:
    lesson: conditional
    broad: true
    asked_as: [ageing, aging]
    means: >-
      A unit's age is the operating time that it has had since it was new. It ages, in the sense of getting worse,
      only if its hazard rate rises with that time.

  hazard rate:
    lesson: hazard
    also: [hazard function, instantaneous failure rate, force of mortality]
    symbols: [h(t), h, Z(t), z(t), lambda(t)]
    asked_as: [hazard, h of t, little h, failure rate function]
    means: >-
      The hazard rate is the rate of failure per unit of time among the units that have survived to the age $t$: $h(t)
      = f(t)/R(t)$. It is the failure rate when that may change with age, and it gives the reliability through $R(t) =
      exp(-integral(h(u), u, 0, t))$.
  cumulative hazard:
    lesson: hazard
    also: [integrated hazard]
    symbols: [H(t), H]
    asked_as: [big h, capital h, cumulative hazard function]
    means: >-
      The cumulative hazard $H(t)$ is the area under the hazard rate from 0 to $t$. It is not a probability and can
      exceed 1, but it gives the reliability: $R(t) = exp(-H(t))$.
  increasing failure rate:
    lesson: hazard
    also: [IFR]
    asked_as: [increasing, increasing hazard, rising hazard]
    means: >-
      An increasing failure rate means that an old unit is more likely to fail in its next hour than a young one, so
      the slope of $h(t)$ is positive, as for a term in $t$ or $t^2$. It is the sign of wear, and replacing old units
      then prevents failures.
  decreasing failure rate:
    lesson: hazard
    also: [DFR]
    asked_as: [decreasing, decreasing hazard, falling hazard]
    means: >-
      A decreasing failure rate means that a unit is less likely to fail in its next hour the longer it has survived,
      so the slope of $h(t)$ is negative, as for a term in $1/sqrt(t)$. It usually arises because weak units fail
      early and leave the strong ones.
  average failure rate:
    lesson: hazard
    also: [AFR]
    asked_as: [average hazard]
    means: >-
      The average failure rate over a period is the area under the hazard rate in that period, divided by its length.
      A test's failures divided by its total running time estimate it well only if the hazard rate, or the number of
      units running, changes little in the period.
  piecewise hazard:
    lesson: hazard
    also: [stepped hazard]
    asked_as: [piecewise, stepped]
    means: >-
      A piecewise hazard has different formulas over different ranges of age. Find the area under each piece
      separately, and add the areas to get the cumulative hazard.

  Weibull distribution:
    lesson: weibull
    also: [Weibull life]
    asked_as: [weibull, wiebull, weibul, weeble, why bull, waybull, vibull]
    means: >-
      The Weibull distribution is a life whose hazard rate is a power of age, so it can describe early failures,
      random ones or wear. Its reliability is $R(t) = exp(-(t/theta)^beta)$, where $beta$ is the shape and $theta$ is
      the scale.
  shape parameter:
    lesson: weibull
    also: [Weibull slope]
    symbols: [beta]
    asked_as: [shape, weibull shape]
    means: >-
      The Weibull shape $beta$ is a pure number that says how the hazard rate changes with age. Below 1 the hazard
      falls (early failures), at 1 it is constant (the exponential life), and above 1 it rises (wear).
  scale parameter:
    lesson: weibull
    also: [characteristic life]
    symbols: [theta, eta, alpha]
    asked_as: [scale, weibull scale, 63.2, 63, circle with a line, o with a line]
    means: >-
      The Weibull scale, or characteristic life, is the age by which 63.2% of the units have failed, whatever the
      shape, because there $R = exp(-1)$. It is counted from the location,
      if there is one, and is not the same as the mean unless the shape is 1.
  location parameter:
    lesson: weibull
    also: [minimum life, failure-free period, threshold]
    symbols: [t0, gamma]
    asked_as: [location, guaranteed life, three parameter weibull, 3 parameter weibull, three parameter, failure free,
      t naught, t nought, t zero]
    means: >-
      The location $t0$ is a failure-free period: no unit fails before it, and after it $t - t0$ takes the place of
      $t$ in the formulas. So the mean and any design life are $t0$ longer than they would be without it.
  gamma function:
    lesson: weibull
    symbols: [Gamma, Gamma(x)]
    asked_as: [gamma, upside down l, gamma table]
    means: >-
      The gamma function extends the factorial to all positive numbers, with $gamma(n) = factorial(n - 1)$ and
      $gamma(x + 1) = x*gamma(x)$, and it arises in the mean of a Weibull life. Look it up in a table, or in the quiz
      type, for example, `calc gamma(1.4)`.
  Rayleigh distribution:
    lesson: weibull
    asked_as: [rayleigh, linear hazard]
    means: >-
      The Rayleigh distribution is the Weibull life whose shape is 2. Its hazard rate rises in proportion to age.
  weakest link:
    lesson: weibull
    asked_as: [chain]
    means: >-
      A weakest-link unit fails when the first of its many pieces does, as a chain does. If the pieces have
      independent Weibull lives of one shape, the whole has a Weibull life of that shape and a smaller scale.

  bathtub curve:
    lesson: bathtub
    asked_as: [bathtub, bath tub]
    means: >-
      The bathtub curve is a graph of hazard rate against age, with three periods. The hazard falls during infant
      mortality, is low and flat during the useful life, and rises during wear-out.
  infant mortality:
    lesson: bathtub
    also: [early failures]
    asked_as: [early life, early failure, debugging]
    means: >-
      Infant mortality is the early period in which units with manufacturing defects fail. The hazard rate starts
      high, and falls as those units are removed.
  useful life:
    lesson: bathtub
    asked_as: [flat part, middle part]
    means: >-
      The useful life is the middle period of the bathtub curve, after the early failures and before wear sets in.
      Failures then come at random, at a nearly constant rate.
  wear-out:
    lesson: bathtub
    asked_as: [wear, wearing out, worn out]
    means: >-
      Wear-out is the last period of life, in which damage such as fatigue and corrosion has built up. The hazard rate
      rises with age.
  burn-in:
    lesson: bathtub
    also: [screening]
    asked_as: [burning in, burnt in, burned in]
    means: >-
      Burn-in is running every new unit for a while before it is shipped, so that weak ones fail in the factory. The
      survivors are more reliable than new units only if the hazard rate is falling.
  mixed population:
    lesson: bathtub
    also: [mixture]
    asked_as: [weak batch, subpopulation, weak units]
    means: >-
      A mixed population holds two or more kinds of unit, such as weak and sound ones. Its reliability is the average
      of theirs, each weighted by its share of the population.

  normal distribution:
    lesson: other-lives
    also: [Gaussian distribution, bell curve]
    asked_as: [normal, normally distributed, gaussian, normally]
    means: >-
      The normal distribution is the symmetric bell curve with mean $mu$ and standard deviation $sigma$, and it suits
      lives that end by steady wear. To find a probability, work out $z = (t - mu)/sigma$ and look up $Phi(z)$, which
      is the fraction below $t$.
  mean of a normal distribution:
    lesson: other-lives
    symbols: [mu]
    asked_as: [normal mean, mew]
    means: >-
      The mean $mu$ of a normal distribution is the centre of its bell curve. Half of the values lie on each side of
      it, so it is also the median.
  standard score:
    lesson: other-lives
    also: [z-score]
    symbols: [z, Z]
    asked_as: [z value, standardise, standardize]
    means: >-
      The standard score $z = (t - mu)/sigma$ is the number of standard deviations by which a value lies above the
      mean, and is negative below it. It lets one table serve every normal distribution, and for a negative score
      you use $Phi(-z) = 1 - Phi(z)$.
  standard normal distribution function:
    lesson: other-lives
    also: [normal table]
    symbols: [Phi, Phi(z)]
    asked_as: [standard normal, z table, table, invphi, inverse normal, phi]
    means: >-
      $Phi(z)$ is the probability that a standard normal value is below $z$, and $Phi(-z) = 1 - Phi(z)$. Read it from
      a table, or in the quiz type, for example, `calc Phi(1.2)`, or `calc invPhi(0.8)` to go from a probability back
      to $z$.
  standard normal density:
    lesson: other-lives
    symbols: [phi(z)]
    asked_as: [little phi, small phi]
    means: >-
      The standard normal density is the height of the bell curve at $z$: $phi(z) = exp(-z^2/2)/sqrt(2*pi)$. Do not
      confuse it with $Phi(z)$, which is the area to the left of $z$.
  lognormal distribution:
    lesson: other-lives
    also: [lognormal life]
    asked_as: [lognormal, log normal]
    means: >-
      A life is lognormal if its natural logarithm has a normal distribution, which makes it positive and skewed to
      the right, as fatigue lives and repair times are. Use the normal table with $z = ln(t/t_med)/s$, where $t_med$
      is the median and $s$ is the standard deviation of the logarithm.
  lognormal shape:
    lesson: other-lives
    symbols: [s, sigma]
    asked_as: [lognormal sigma, standard deviation of the logarithm]
    means: >-
      The lognormal shape is the standard deviation of the natural logarithm of the life, and not of the life itself.
      It is a pure number, and the larger it is, the further the mean lies above the median.
  mean of the logarithm:
    lesson: other-lives
    symbols: [mu]
    asked_as: [lognormal mu, log mean]
    means: >-
      For a lognormal life, $mu$ is the mean of the natural logarithm of the life, and not the mean life. The median
      life is $exp(mu)$.
  gamma distribution:
    lesson: other-lives
    also: [Erlang distribution]
    asked_as: [gamma, erlang, gamma life, gamma shape, gamma rate]
    means: >-
      The gamma distribution with a whole-number shape $k$, also called the Erlang, is the time until the $k$th of a
      series of random events that come at a constant rate $lambda$. The unit survives as long as fewer than $k$ have
      come, so its reliability is a sum of Poisson probabilities, which does not hold for other shapes.
  fatigue:
    lesson: other-lives
    asked_as: [fatigue life]
    means: >-
      Fatigue is the slow growth of cracks under a load that is applied many times. Fatigue life is counted in cycles,
      and is usually modelled as lognormal or Weibull.

  fitting:
    lesson: fitting
    also: [parameter estimation]
    asked_as: [fit, fitted, fit a distribution]
    means: >-
      Fitting is choosing the parameters of a distribution so that it agrees with observed lives. The two usual
      methods are a probability plot with a straight line, and maximum likelihood.
  censored data:
    lesson: fitting
    also: [suspension, right censoring]
    asked_as: [taken off, taken out, removed, withdrawn, survivors count, censored, censoring, suspended, sensored, still working, still running, didnt fail, did not fail,
      havent failed]
    means: >-
      A censored unit had not failed when it was last seen, so its life is known only to be longer than that. Its
      running time counts in the total, but it is not counted as a failure, and leaving it out would make the lives
      seem too short.
  complete data:
    lesson: fitting
    asked_as: [uncensored, complete sample]
    means: >-
      Data are complete if every unit was run until it failed. Only then is the plain average of the failure times a
      fair estimate of the MTTF.
  maximum likelihood:
    lesson: fitting
    also: [MLE]
    asked_as: [maximum likelihood estimate, max likelihood]
    means: >-
      Maximum likelihood chooses the parameters that make the observed data as probable as possible. For a constant
      failure rate, it gives the number of failures divided by the total time on test.
  likelihood:
    lesson: fitting
    symbols: [L]
    asked_as: [log likelihood, loglik, likelihood function]
    means: >-
      The likelihood measures how probable the data are for given parameters: the product of $f(t)$ for each failure
      and $R(t)$ for each censored unit. Its logarithm is easier to work with, since that turns the product into a
      sum.
  probability plot:
    lesson: fitting
    also: [Weibull plot, probability paper]
    asked_as: [weibull paper, plot, straight line, double log]
    means: >-
      A probability plot shows the fraction failed against time, on axes that make one family of lives a straight
      line. For a Weibull life, $ln(-ln(1 - F))$ is plotted against $ln(t)$, and the slope is the shape.
  median rank:
    lesson: fitting
    also: [plotting position, Benard's approximation, Bernard's approximation]
    symbols: [F_i]
    asked_as: [benard, bernard, 0.3 and 0.4]
    means: >-
      The median rank estimates the fraction of the population that has failed by the $i$th of $n$ ordered failures,
      and is about $(i - 0.3)/(n + 0.4)$. The plain fraction $i/n$ would claim that no unit can outlive the last one
      in the sample.
  rank:
    lesson: fitting
    also: [order number]
    symbols: [i]
    asked_as: [adjusted rank]
    means: >-
      A failure's rank is its place when the failure times are sorted, from 1 for the earliest. The ranks of failures
      that come after a censored time are adjusted upwards, since the censored unit might have failed before them.
  rank regression:
    lesson: fitting
    also: [least squares]
    asked_as: [regression, regress, line of best fit, best fit line, intercept]
    means: >-
      Rank regression fits a straight line to a probability plot by making the sum of the squared misses least.
      Regressing time on rank and regressing rank on time give slightly different lines, so use the one that is asked
      for.
  Kaplan-Meier estimate:
    lesson: fitting
    also: [product-limit estimate]
    asked_as: [kaplan meier, kaplan, km estimate, nonparametric, non parametric]
    means: >-
      The Kaplan-Meier method estimates $R(t)$ from censored data without assuming any distribution. At each failure,
      multiply the estimate so far by the fraction of the units at risk that survived it.
  standard error:
    lesson: fitting
    also: [SE]
    means: >-
      The standard error is the standard deviation of an estimate: how much it would vary from one sample to another.
      For a sample mean it is $s/sqrt(n)$.
  bias:
    lesson: fitting
    asked_as: [biased, unbiased]
    means: >-
      An estimate is biased if, over many samples, it is too high or too low on average. The bias of maximum
      likelihood matters mostly in small samples.

  goodness of fit:
    lesson: goodness-of-fit
    asked_as: [goodness of fit test, good fit]
    means: >-
      A goodness-of-fit test asks whether data could reasonably have come from a stated distribution. It measures the
      gap between the data and the model, and rejects the model if the gap is larger than chance would explain.
  chi-squared test:
    lesson: goodness-of-fit
    asked_as: [chi square test, chi squared statistic, pearson]
    means: >-
      The chi-squared test sorts the data into classes, and adds up $(O - E)^2/E$, where $O$ is a class's observed
      count and $E$ is its expected count. Its degrees of freedom are the number of classes, minus 1, minus the number
      of parameters that were estimated.
  expected count:
    lesson: goodness-of-fit
    symbols: [E, O]
    asked_as: [observed count, expected frequency, observed, bin]
    means: >-
      The expected count $E$ of a class is the sample size times the probability that the model gives to that class,
      and the observed count $O$ is how many really fell in it. Classes are usually merged until each expects about
      five or more.
  Kolmogorov-Smirnov test:
    lesson: goodness-of-fit
    also: [K-S test]
    symbols: [D]
    asked_as: [ks, kolmogorov, smirnov, kolmogorov smirnov, k s]
    means: >-
      The Kolmogorov-Smirnov statistic $D$ is the largest vertical gap between the model's $F(t)$ and the fraction of
      the sample that has failed, checked just before and just after each failure. The usual table of critical values
      holds only if the model's parameters were not estimated from the same data.
  empirical distribution function:
    lesson: goodness-of-fit
    also: [EDF]
    asked_as: [empirical, empirical cdf]
    means: >-
      The empirical distribution function is the fraction of a sample that has failed by each time. It is a staircase
      that rises by $1/n$ at each failure.
  null hypothesis:
    lesson: goodness-of-fit
    symbols: [H0]
    asked_as: [hypothesis, hypothesis test, reject, rejected]
    means: >-
      The null hypothesis is the claim that a test tries to disprove, such as that a life is exponential. Failing to
      reject it shows only that the data do not contradict it, and not that it is true.
  significance level:
    lesson: goodness-of-fit
    symbols: [alpha]
    asked_as: [significance, level of significance]
    means: >-
      The significance level is the probability of rejecting the null hypothesis when it is true. It is chosen before
      the test, and is often 5% or 10%.
  critical value:
    lesson: goodness-of-fit
    asked_as: [test statistic, statistic]
    means: >-
      A test statistic is one number that measures how far the data are from the null hypothesis, and the critical
      value is the limit, from a table, that chance alone seldom takes it past. If the statistic is beyond the
      critical value, the hypothesis is rejected.
  p-value:
    lesson: goodness-of-fit
    means: >-
      The p-value is the probability of a test statistic at least as extreme as the one seen, if the null hypothesis
      is true. The hypothesis is rejected if it is below the significance level.

  series system:
    lesson: series
    asked_as: [series, in series, needs all, followed by, in turn,
      rates add, add the rates, add rates, add the failure rates]
    means: >-
      A series system works only if every one of its units works. With independent units the reliabilities multiply,
      so the system is no better than its worst unit, and constant failure rates add.
  independence:
    lesson: series
    also: [independent failures]
    asked_as: [independent, independently, independant, dependent]
    means: >-
      Units are independent if the failure of one does not affect the chance that another fails. That is what lets you
      multiply their probabilities.
  multiplication rule:
    lesson: series
    also: [product rule]
    asked_as: [multiply, multiplying, multiplied, product, times them, big pi, product sign, intersection]
    means: >-
      The probability that independent events all happen is the product of their probabilities, because each keeps
      only a fraction of the cases that the others leave. So multiply reliabilities when all the units must work, and
      multiply probabilities of failure when all must fail.
  addition rule:
    lesson: series
    asked_as: [add, adding, mutually exclusive, union, add them]
    means: >-
      Probabilities can be added only for events that cannot happen together. Otherwise the overlap is counted twice,
      and must be taken off: $P(A) + P(B)$ minus the probability of both.
  reliability block diagram:
    lesson: series
    also: [RBD]
    asked_as: [block diagram, diagram, block, boxes]
    means: >-
      A reliability block diagram draws each unit as a block, and the system works if there is a path of working
      blocks from one end to the other. It shows what the system needs, which may differ from how it is physically
      connected.
  system reliability:
    lesson: series
    symbols: [R_s, R_sys]
    asked_as: [overall reliability, total reliability, reliability of the system]
    means: >-
      The system reliability is the probability that the system as a whole does its job. Find it from the units'
      reliabilities, written $R_i$, by asking which of them must work: all (series), at least one (parallel), or some
      other combination.
  parts count:
    lesson: series
    asked_as: [parts count method, parts count prediction]
    means: >-
      The parts count method predicts a failure rate by multiplying the number of each kind of part by its rate, and
      adding the results. It assumes constant rates, and that the failure of any part fails the whole.

  parallel system:
    lesson: parallel
    also: [active redundancy]
    asked_as: [parallel, in parallel, at least one, needs only one, paralel, either, one is enough]
    means: >-
      A parallel system works as long as at least one of its units works, so it fails only if they all fail. With
      independent units, multiply their probabilities of failure and subtract from 1: for two, $R_s = 1 - (1 - R1)*(1
      - R2)$.
  redundancy:
    lesson: parallel
    asked_as: [redundant, backup, back up, twin, duplicate]
    means: >-
      Redundancy is having more units than the job needs, so that the system survives a failure. The extra units may
      run all the time (active, or parallel) or wait until they are needed (standby).

  series-parallel system:
    lesson: mixed-systems
    also: [mixed system]
    asked_as: [series parallel, parallel series, combined system, combine, reduce, reduction, branch, stage]
    means: >-
      A series-parallel system is built of groups that are each in series or in parallel. Replace the innermost group
      by one block with that group's reliability, and repeat until one block is left.
  single point of failure:
    lesson: mixed-systems
    means: >-
      A single point of failure is a unit whose failure alone fails the system. No redundancy elsewhere can make the
      system more reliable than that unit.

  k-out-of-n system:
    lesson: k-out-of-n
    also: [voting system]
    symbols: [k]
    asked_as: [k out of n, k of n, m out of n, 2 out of 3, two out of three, 2 of 3, 3 out of 4, 2 out of 4, voting,
      vote, voter, koon, 2oo3]
    means: >-
      A $k$-out-of-$n$ system works if at least $k$ of its $n$ units work. For like, independent units, add the
      binomial probabilities that exactly $k$, $k + 1$ and so on up to $n$ of them work.
  binomial distribution:
    lesson: k-out-of-n
    asked_as: [binomial]
    means: >-
      The binomial distribution gives the probability of exactly $k$ successes in $n$ independent trials that each
      succeed with the probability $p$. It is $binomial(n, k)*p^k*(1 - p)^(n - k)$.
  binomial coefficient:
    lesson: k-out-of-n
    also: [n choose k]
    asked_as: [how many ways, c thing, ncr, combinations, combination, choose]
    means: >-
      The binomial coefficient $binomial(n, k) = factorial(n)/(factorial(k)*factorial(n - k))$ is the number of ways
      to choose $k$ units from $n$. It is the nCr key of a calculator.
  factorial:
    lesson: k-out-of-n
    asked_as: [exclamation mark, exclamation point]
    means: >-
      The factorial $factorial(n)$ is the product of the whole numbers from 1 to $n$, so $factorial(4)$ is 4 × 3 × 2 ×
      1. By convention, the factorial of 0 is 1.
  summation:
    lesson: k-out-of-n
    symbols: [Sigma]
    asked_as: [sum, sum sign, big e, big sigma]
    means: >-
      The sign ∑ means "add up". Work out the expression after it for each value of the counter, from the lower limit
      to the upper one, and add the results.
  triple modular redundancy:
    lesson: k-out-of-n
    also: [TMR]
    asked_as: [majority vote]
    means: >-
      Triple modular redundancy runs three like units and takes a majority vote, so it is a 2-out-of-3 system. With a
      perfect voter, it beats a single unit only while each unit's reliability is above one half.

  bridge network:
    lesson: networks
    asked_as: [bridge, network, complex system, cross pipe]
    means: >-
      A bridge network has a cross link between two branches, so it cannot be reduced to series and parallel groups.
      Solve it by decomposition on the cross link, or from its path sets or cut sets.
  minimal cut set:
    lesson: networks
    also: [cut set]
    asked_as: [cut, cuts, minimal cut, min cut, minimal]
    means: >-
      A cut set is a group of units whose failure together makes the system fail. It is minimal if no unit can be left
      out of it, and the system fails exactly when all the units of some minimal cut set have failed.
  minimal path set:
    lesson: networks
    also: [path set, tie set]
    asked_as: [path, paths, minimal path]
    means: >-
      A path set is a group of units whose working is enough to make the system work. It is minimal if no unit can be
      left out of it.
  decomposition:
    lesson: networks
    also: [pivotal decomposition, conditioning, law of total probability]
    asked_as: [pivot, key unit, keystone, total probability, condition on, factoring]
    means: >-
      Decomposition splits a system into two simpler ones: that in which a chosen unit works, and that in which it has
      failed. Weight their reliabilities by the probabilities of those two cases, and add.
  inclusion-exclusion:
    lesson: networks
    means: >-
      Inclusion-exclusion finds the probability that at least one of several events happens. Add their probabilities,
      subtract those of each pair together, add those of each three together, and so on.
  Birnbaum importance:
    lesson: networks
    symbols: [I_B]
    asked_as: [importance, birnbaum, birnbaums importance]
    means: >-
      A unit's Birnbaum importance is the system's reliability with that unit working, minus the system's reliability
      with it failed. It says how much the system gains from each small gain in that unit's reliability.
  coherent system:
    lesson: networks
    asked_as: [coherent, structure function]
    means: >-
      A system is coherent if every unit matters, and repairing a unit never makes the system fail. Series, parallel
      and voting systems are all coherent.

  fault tree:
    lesson: fault-trees
    also: [fault tree analysis, FTA]
    asked_as: [tree, gate, logic gate]
    means: >-
      A fault tree starts from one unwanted event and works down, through AND and OR gates, to the failures that can
      cause it. Its numbers are probabilities of failure, and not reliabilities.
  top event:
    lesson: fault-trees
    means: >-
      The top event is the system failure that a fault tree analyses. Its probability is worked out from the basic
      events upwards.
  basic event:
    lesson: fault-trees
    asked_as: [circles]
    means: >-
      A basic event is a failure at the bottom of a fault tree, which is not broken down further. It is drawn as a
      circle, and its probability is given.
  AND gate:
    lesson: fault-trees
    asked_as: [and or, and vs or]
    means: >-
      The output of an AND gate happens only if all of its inputs happen, as when every unit of a parallel group
      fails. For independent inputs, multiply their probabilities.
  OR gate:
    lesson: fault-trees
    asked_as: [and or, and vs or]
    means: >-
      The output of an OR gate happens if at least one of its inputs happens, as when any unit of a series group
      fails. For independent inputs, multiply the probabilities that each does not happen, and subtract from 1.
  repeated event:
    lesson: fault-trees
    also: [shared unit]
    asked_as: [shared, appears twice, repeated]
    means: >-
      A repeated event appears in more than one branch of a fault tree or network, so those branches are not
      independent. Use the minimal cut sets, or decomposition on that event, in place of multiplying gate by gate.
  rare-event approximation:
    lesson: fault-trees
    asked_as: [rare event]
    means: >-
      The rare-event approximation adds the probabilities of the minimal cut sets, and ignores their overlaps. It
      never gives too little, and is close when all the probabilities are small.
  event tree:
    lesson: fault-trees
    means: >-
      An event tree starts from one initiating event and branches on whether each safeguard works. The probability of
      an outcome is the product of those along its branch, each of which is conditional on what came before it.

  FMEA:
    lesson: fmea
    also: [failure mode and effects analysis]
    asked_as: [fmeca, failure modes and effects analysis, fema]
    means: >-
      An FMEA goes through a design part by part, and lists how each can fail, what the effect would be, and how it
      would be detected. It works upwards from causes, whereas a fault tree works downwards from one effect.
  failure mode:
    lesson: fmea
    asked_as: [failure effect, failure mechanism]
    means: >-
      A failure mode is one way in which a unit can fail, such as a valve sticking open. Its mechanism is the physical
      cause, and its effect is what it does to the system.
  risk priority number:
    lesson: fmea
    also: [RPN]
    means: >-
      The risk priority number of a failure mode is the product of its ratings for severity, occurrence and detection,
      each usually from 1 to 10. It only ranks the modes, and a very severe one needs attention even if its number is
      low.
  severity:
    lesson: fmea
    symbols: [S]
    means: >-
      Severity rates how bad the effect of a failure mode is, usually from 1 (hardly noticed) to 10 (dangerous).
      Better inspection does not change it.
  occurrence:
    lesson: fmea
    symbols: [O]
    means: >-
      Occurrence rates how often a failure mode is expected, usually from 1 (remote) to 10 (very often). It is a
      rating, and not a probability.
  detection:
    lesson: fmea
    symbols: [D]
    asked_as: [detectability]
    means: >-
      Detection rates how likely a failure mode is to escape notice before it does harm. The scale runs from 1 (sure
      to be caught) to 10 (sure to be missed), so a high number is bad.
  criticality:
    lesson: fmea
    also: [criticality number]
    asked_as: [mode ratio]
    means: >-
      Criticality combines how severe a failure mode is with how often it happens. Its number is the product of the
      part's failure rate, the mode's share of the failures, the probability that the effect follows, and the
      operating time.

  standby system:
    lesson: standby
    also: [standby redundancy]
    asked_as: [standby, stand by, waiting spare]
    means: >-
      In a standby system one unit runs, and a spare is switched in when it fails. If the spare cannot fail while it
      waits and the switch is perfect, the lives add, which beats running both in parallel.
  cold standby:
    lesson: standby
    asked_as: [cold, cold spare]
    means: >-
      A cold spare is switched off, and cannot fail while it waits. It is as good as new when it takes over.
  warm standby:
    lesson: standby
    symbols: [lambda_d]
    asked_as: [warm, warm spare, dormant, dormant failure rate, standby dormant]
    means: >-
      A warm spare can fail while it waits, at a dormant rate that is lower than its rate when running. It may
      therefore be dead when it is needed.
  hot standby:
    lesson: standby
    asked_as: [hot, hot spare]
    means: >-
      A hot spare fails at the same rate while it waits as while it runs. With a perfect switch, that is the same as a
      parallel system.
  imperfect switching:
    lesson: standby
    symbols: [s]
    asked_as: [switch, changeover, perfect switch, imperfect switch, switching, standby switch]
    means: >-
      A standby spare helps only if the changeover to it succeeds, which a perfect switch always does. With one spare
      and a switch that works with the probability $s$, multiply what the spare adds to the reliability by $s$.
  convolution:
    lesson: standby
    also: [sum of lives]
    means: >-
      Convolution finds the distribution of the sum of two independent lives. The sum exceeds $t$ if the first life
      does, or if the first ends at an earlier time and the second lasts for the rest, so integrate the first's
      density times the second's reliability for the rest, and add the first's $R(t)$.

  stress-strength interference:
    lesson: stress-strength
    also: [load-strength interference]
    asked_as: [interference, stress strength, stress and strength, overlap]
    means: >-
      A unit fails when the stress on it exceeds its strength, and both vary from case to case. If they are normal and
      independent, their difference is normal too: subtract the means, but add the variances.
  stress:
    lesson: stress-strength
    also: [load]
    asked_as: [interference stress, kN, kilonewton, MPa, megapascal]
    means: >-
      The stress is the demand that is put on a unit, such as a force in kilonewtons (kN), or a voltage. It varies with use,
      so it is described by a distribution.
  strength:
    lesson: stress-strength
    also: [capacity]
    asked_as: [interference strength]
    means: >-
      The strength is the greatest stress that a unit can bear. It varies from one unit to the next, so it is
      described by a distribution.
  safety factor:
    lesson: stress-strength
    also: [factor of safety]
    means: >-
      The safety factor is the mean strength divided by the mean stress. It ignores their scatter, so it does not by
      itself give the reliability.
  safety margin:
    lesson: stress-strength
    also: [reliability index]
    asked_as: [margin]
    means: >-
      A part's margin is its strength minus the stress, and the safety margin is here the mean of that difference
      divided by its standard deviation, though some texts leave out the division. For normal, independent stress and
      strength, the reliability is $Phi$ of this ratio.

  derating:
    lesson: improvement
    asked_as: [derate, derated]
    means: >-
      Derating is using a part well below the stress for which it is rated. The lower stress gives it a lower failure
      rate.
  simplification:
    lesson: improvement
    asked_as: [simplify, fewer parts]
    means: >-
      Simplification is redesigning a product to do its job with fewer parts. Each part that is taken out of a series
      system is one less way to fail.
  marginal testing:
    lesson: improvement
    asked_as: [marginal, marginal test]
    means: >-
      Marginal testing runs equipment from time to time under worsened conditions. Parts that have drifted near their
      limits then show up, and can be replaced before they fail in service.
  component redundancy:
    lesson: improvement
    also: [low-level redundancy]
    means: >-
      Component redundancy puts a twin in parallel with each component. It is at least as good as duplicating the
      whole system, because more combinations of failures are survived.
  unit redundancy:
    lesson: improvement
    also: [system redundancy, high-level redundancy]
    means: >-
      Unit redundancy puts a whole second system in parallel with the first. If each is a series system, one failure
      in each of the two is enough to stop both.

  reliability allocation:
    lesson: allocation
    also: [apportionment]
    asked_as: [allocation, allocate, allocated, apportion]
    means: >-
      Allocation divides a system's reliability target into a target for each subsystem. In series, the subsystems'
      targets must multiply to at least the system's, so each is at least as high as it.
  equal allocation:
    lesson: allocation
    also: [equal apportionment]
    asked_as: [nth root]
    means: >-
      Equal allocation gives each of $n$ subsystems in series the same target. That target is the $n$th root of the
      system's.
  weighted allocation:
    lesson: allocation
    also: [ARINC method]
    symbols: [w]
    asked_as: [arinc, weight, weighting]
    means: >-
      Weighted allocation shares the system's allowed failure rate among the subsystems, in proportion to weights that
      add up to 1. In the ARINC method, each weight is the subsystem's share of the present failure rate.
  AGREE method:
    lesson: allocation
    also: [AGREE allocation]
    means: >-
      The AGREE method allocates reliability by complexity and importance. A subsystem is allowed more failures if it
      has more modules, or if its failure is less likely to fail the system.

  maintainability:
    lesson: maintainability
    symbols: [M(t), M]
    means: >-
      Maintainability is the probability that a repair is finished within a given time. If repair times are
      exponential, it is $M(t) = 1 - exp(-t/MTTR)$.
  MTTR:
    lesson: maintainability
    also: [mean time to repair]
    asked_as: [mean time to restore, repair time, time to repair, mean repair time]
    means: >-
      The mean time to repair is the average time that the work of a repair takes, and is $1/mu$ for a constant repair
      rate $mu$. It leaves out waiting for people and parts, unless a problem uses it for the whole time to restore
      service, which is the mean downtime.
  repair rate:
    lesson: maintainability
    symbols: [mu]
    asked_as: [repairable repair, mew]
    means: >-
      The repair rate is the number of repairs that are completed per unit of time spent repairing. When it is
      constant, it is the reciprocal of the MTTR.
  downtime:
    lesson: maintainability
    also: [mean downtime, MDT]
    asked_as: [down time, logistic delay, administrative time]
    means: >-
      Downtime is all the time for which a failure keeps a unit out of service. Besides the repair itself, it includes
      paperwork and waiting for people and parts.
  corrective maintenance:
    lesson: maintainability
    asked_as: [corrective, run to failure, repair]
    means: >-
      Corrective maintenance is repairing or replacing a unit after it has failed. It is unplanned, so it usually
      costs more than the same work done beforehand.

  availability:
    lesson: availability
    symbols: [A, A(t)]
    asked_as: [available, uptime, up time]
    means: >-
      Availability is the probability that a repairable unit is working at a given moment, even if it has failed
      before, whereas reliability allows no failure at all. In the long run it is the fraction of time that the unit
      is up, which is $MTBF/(MTBF + MTTR)$ if repair is its only downtime.
  unavailability:
    lesson: availability
    symbols: [U]
    asked_as: [unavailable]
    means: >-
      Unavailability is the probability that a unit is down at a given moment, which is 1 minus the availability.
      Multiply its long-run value by a period to get the expected downtime in that period.
  steady-state availability:
    lesson: availability
    also: [long-run availability, limiting availability]
    asked_as: [long run, steady state]
    means: >-
      The steady state is reached once the system has run so long that it no longer matters how it started. The
      availability is then constant, and is the share of time for which the system is up.
  point availability:
    lesson: availability
    also: [instantaneous availability]
    means: >-
      The point availability $A(t)$ is the probability of being up at the particular time $t$. For a unit with
      constant rates that starts working, it falls from 1 towards the steady-state value.
  inherent availability:
    lesson: availability
    symbols: [A_i]
    asked_as: [inherent]
    means: >-
      Inherent availability counts only running time and active repair time: $MTBF/(MTBF + MTTR)$. It leaves out
      delays and preventive maintenance, so it describes the design and not its support.
  achieved availability:
    lesson: availability
    symbols: [A_a]
    asked_as: [achieved]
    means: >-
      Achieved availability counts active preventive maintenance, as well as active repair, as downtime. It still
      leaves out waiting and paperwork.
  operational availability:
    lesson: availability
    symbols: [A_o]
    asked_as: [operational]
    means: >-
      Operational availability counts all the downtime, including paperwork and waiting for parts. Texts differ on
      whether idle time counts as up, so follow the problem's own definition.
  use availability:
    lesson: availability
    asked_as: [idle time, idle]
    means: >-
      Use availability counts the time for which a unit is idle but ready as time up. It is the running and idle time
      divided by the whole time, downtime included.

  Markov model:
    lesson: markov
    also: [Markov chain, state diagram]
    asked_as: [markov, markov process]
    means: >-
      A Markov model describes a system by its states, and the constant rates at which it moves between them. What
      happens next depends only on the present state, which lets it handle repair, shared crews and dependent
      failures.
  state:
    lesson: markov
    symbols: [P_i]
    asked_as: [in state, state probability, circles]
    means: >-
      A state is one condition that a system can be in, such as "one unit failed". The system is in exactly one at a
      time, so the probabilities of the states add up to 1.
  transition rate:
    lesson: markov
    asked_as: [transition, arrow]
    means: >-
      A transition rate is the rate at which a system in one state moves to another, and it labels an arrow of the
      state diagram. If either of two running units can fail, the rate on that arrow is the sum of their rates.
  balance equations:
    lesson: markov
    asked_as: [balance, flow in, flow out]
    means: >-
      In the steady state, the flow of probability into each state equals the flow out, where a flow is a state's
      probability times a rate. Solve these equations together with the condition that the probabilities add up to 1.
  absorbing state:
    lesson: markov
    asked_as: [absorbing]
    means: >-
      An absorbing state is one that the system never leaves. To find a reliability or an MTTF, make the failed states
      absorbing, since only the first system failure counts.
  load sharing:
    lesson: markov
    asked_as: [shared load]
    means: >-
      In a load-sharing system, the survivors work harder after a unit fails, so their failure rate rises. The units
      are not independent, so the parallel formula does not apply.
  repair crew:
    lesson: markov
    asked_as: [crew, fitter, repairman]
    means: >-
      A repair crew mends one unit at a time. With one crew, a second failed unit must wait, so the rate of repair
      stays $mu$ and does not double.

  preventive maintenance:
    lesson: maintenance
    also: [PM, planned maintenance]
    asked_as: [preventive, preventative, preventative maintenance, maintenance, planned replacement]
    means: >-
      Preventive maintenance services or replaces a unit before it fails. Replacing a working unit helps only if its
      hazard rate rises with age.
  age replacement:
    lesson: maintenance
    asked_as: [best age, replacement, replacement age, optimal replacement, replacement interval]
    means: >-
      Under age replacement, a unit is replaced when it fails or reaches a set age, whichever comes first. The best
      age balances the cost of failures against the life that is thrown away.
  block replacement:
    lesson: maintenance
    means: >-
      Under block replacement, all units are replaced at fixed dates, whatever their ages, and also when they fail. It
      is easier to organise than age replacement, but discards some nearly new units.
  cost rate:
    lesson: maintenance
    asked_as: [cost per hour, cost per unit time]
    means: >-
      The cost rate is the long-run cost per unit of operating time. It is the expected cost of one cycle, from new to
      replacement, divided by the expected length of a cycle.
  spares:
    lesson: maintenance
    also: [spare parts]
    asked_as: [spare, stock]
    means: >-
      Spares are units that are kept to replace those that fail. With a constant failure rate the demand is Poisson,
      so add its probabilities for 0, 1, 2 and so on until the total reaches the required confidence.
  Poisson distribution:
    lesson: maintenance
    also: [Poisson process, HPP]
    asked_as: [poisson, poison, poison distribution]
    means: >-
      The Poisson distribution gives the probability of exactly $k$ events when they come at random, at a constant
      rate. If $m$ are expected, it is $m^k*exp(-m)/factorial(k)$.
  expected number of failures:
    lesson: maintenance
    asked_as: [expected, expected failures, how many failures, poisson mean, spares mean]
    means: >-
      The expected number of failures is the average count over many like periods, and need not be a whole number. If
      failed units are replaced and the rate is constant, it is the rate times the total running time of all the
      units.
  renewal:
    lesson: maintenance
    asked_as: [renewal process]
    means: >-
      A renewal is a repair or replacement that leaves a unit as good as new. The times between renewals are then
      independent, and all have one distribution.
  minimal repair:
    lesson: maintenance
    asked_as: [as bad as old]
    means: >-
      A minimal repair puts a unit back to work without making it any younger. Its hazard rate goes on from where it
      was just before the failure.

  common-cause failure:
    lesson: safety-systems
    also: [CCF]
    asked_as: [common cause, common mode, common mode failure]
    means: >-
      A common-cause failure takes out several units at once, through one shared cause such as a fire or a lost power
      supply. It defeats redundancy, so it acts as a block in series with the redundant group.
  beta factor:
    lesson: safety-systems
    also: [β-factor]
    symbols: [beta]
    asked_as: [beta factor model]
    means: >-
      The beta factor is the fraction of a unit's failures that are due to a common cause. The rate $beta*lambda$
      fails all the redundant units together, and each also fails alone at the rate $(1 - beta)*lambda$.
  demand:
    lesson: safety-systems
    means: >-
      A demand is an occasion on which a unit that normally waits is called on to act, as an alarm is by a fire. A
      fault that arose while it waited shows itself only then, or at a test.
  probability of failure on demand:
    lesson: safety-systems
    also: [PFD, PFDavg]
    asked_as: [pfd avg, average pfd, on demand, failure on demand, fractional dead time]
    means: >-
      The probability of failure on demand is the chance that a safety system is in a failed state when it is needed.
      For one channel with a hidden failure rate $lambda$ that is tested at intervals of $tau$, its average is about
      $lambda*tau/2$ if that is small.
  proof test:
    lesson: safety-systems
    also: [periodic inspection]
    asked_as: [proof testing, inspection]
    means: >-
      A proof test is a periodic check that reveals failures which would otherwise stay hidden until the unit was
      needed. Testing more often shortens the time for which a failure goes undetected, but each test may itself take
      the unit out of service.
  test interval:
    lesson: safety-systems
    also: [proof-test interval]
    symbols: [tau]
    asked_as: [interval between tests, inspection interval]
    means: >-
      The test interval is the time between proof tests. A hidden failure can come at any moment in it, so on average
      it waits about half an interval to be found.
  hidden failure:
    lesson: safety-systems
    also: [dormant failure, dangerous undetected failure]
    symbols: [lambda_DU]
    asked_as: [hidden, undetected, unrevealed]
    means: >-
      A hidden failure gives no sign when it happens, as in an alarm that can no longer sound. It is found only by a
      test, or by a real demand.
  safety integrity level:
    lesson: safety-systems
    also: [SIL]
    means: >-
      A safety integrity level is a band of performance for a safety function, from SIL 1 to the strictest, SIL 4.
      When demands are rare, SIL $n$ means an average probability of failure on demand of at least $10^(-(n + 1))$ and
      below $10^(-n)$.
  risk reduction factor:
    lesson: safety-systems
    also: [RRF]
    asked_as: [risk reduction]
    means: >-
      The risk reduction factor is the reciprocal of the average probability of failure on demand. If demands are much
      rarer than proof tests, it says how many times rarer the safety system makes the accident.
  1oo2 architecture:
    lesson: safety-systems
    also: [one out of two]
    asked_as: [1oo2, 1oo1, 2oo2, channel, moon]
    means: >-
      The name 1oo2 means that one out of two channels is enough to carry out the safety function. Likewise 1oo1 is a
      single channel, and 2oo2 needs both.
  risk:
    lesson: safety-systems
    broad: true
    means: >-
      Risk combines how likely a harmful event is with how bad it would be. It is often measured as frequency times
      consequence.

  life test:
    lesson: life-testing
    asked_as: [life testing]
    means: >-
      A life test runs a sample of units, and records when they fail. It usually stops before all have failed, at a
      set time or at a set number of failures.
  total time on test:
    lesson: life-testing
    also: [TTT, unit-hours]
    symbols: [T]
    asked_as: [total time, total test time, device hours, total running time, total operating time]
    means: >-
      The total time on test is the sum of the running times of all the units, whether they failed or not. With a
      constant failure rate, dividing it by the number of failures estimates the MTBF.
  number of failures:
    lesson: life-testing
    symbols: [r]
    means: >-
      The number of failures $r$ counts only the units that failed during the test. It is this, more than the number
      of units tested, that decides how precise an estimated failure rate is.
  time-terminated test:
    lesson: life-testing
    also: [Type I censoring]
    asked_as: [time terminated, type 1, type i, time truncated]
    means: >-
      A time-terminated test stops at a time that was fixed beforehand. Its lower bound on the MTBF uses $2*r + 2$
      degrees of freedom for $r$ failures, since another failure might have been about to come.
  failure-terminated test:
    lesson: life-testing
    also: [Type II censoring]
    asked_as: [failure terminated, type 2, type ii, failure truncated]
    means: >-
      A failure-terminated test stops at a number of failures, $r$, that was fixed beforehand. Both bounds on the MTBF
      use $2*r$ degrees of freedom.
  test with replacement:
    lesson: life-testing
    asked_as: [with replacement, without replacement, replaced at once]
    means: >-
      In a test with replacement, each failed unit is replaced at once, so the total time on test is the number of
      positions times the length of the test. Without replacement, a failed unit adds only the time until it failed.
  success run:
    lesson: life-testing
    also: [zero-failure test]
    asked_as: [zero failures, no failures, zero failure]
    means: >-
      A success-run test passes only if all $n$ units work, which has the probability $R^n$. To show a reliability $R$
      with the confidence $C$, choose $n$ so that this is at most $1 - C$.
  demonstration test:
    lesson: life-testing
    also: [test plan, acceptance test]
    asked_as: [test planning, demonstrate, demonstration, acceptance, acceptance number]
    means: >-
      A demonstration test is planned to show that a product meets a target, with a stated confidence. Its plan fixes
      the total test time or the sample size, and the most failures that are allowed.
  sequential test:
    lesson: life-testing
    asked_as: [sequential]
    means: >-
      A sequential test has no fixed length. As the results come in, it decides whether to accept, to reject or to go
      on testing, so it ends early for a very good or very bad product.
  producer's risk:
    lesson: life-testing
    also: [Type I error]
    symbols: [alpha]
    asked_as: [producer]
    means: >-
      The producer's risk is the probability that a test rejects a product that is really good enough. To lower it without raising
      the consumer's risk, make the test longer and also allow more failures.
  consumer's risk:
    lesson: life-testing
    also: [Type II error]
    symbols: [beta]
    asked_as: [consumer, buyers risk]
    means: >-
      The consumer's risk is the probability that a test accepts a product that is really at the unacceptable level.
      It is 1 minus the confidence of the demonstration.
  operating characteristic curve:
    lesson: life-testing
    also: [OC curve]
    asked_as: [operating characteristic]
    means: >-
      The operating characteristic curve shows the probability of passing a test against the product's true MTBF or
      reliability. The producer's and the consumer's risks can be read from it.
  discrimination ratio:
    lesson: life-testing
    means: >-
      The discrimination ratio is the MTBF that a test should accept, divided by the MTBF that it should reject. The
      nearer it is to 1, the longer the test must be.

  accelerated test:
    lesson: accelerated-tests
    also: [accelerated life test, ALT]
    asked_as: [accelerated, accelerated testing, oven]
    means: >-
      An accelerated test runs units at a higher stress than in service, so that they fail sooner. It is valid only if
      the higher stress speeds up the same kind of failure, and brings in no new one.
  acceleration factor:
    lesson: accelerated-tests
    symbols: [AF]
    asked_as: [acceleration]
    means: >-
      The acceleration factor is the life in service divided by the life at the test's stress. One hour of the test is
      worth that many hours of service, so a constant failure rate from the test is divided by it.
  Arrhenius model:
    lesson: accelerated-tests
    asked_as: [arrhenius, arhenius, arrhenius equation, arrhenius law]
    means: >-
      The Arrhenius model says that heat speeds up failure as it does a chemical reaction. The acceleration factor is
      $exp(E_a/k*(1/T_use - 1/T_test))$, with the temperatures in kelvin.
  activation energy:
    lesson: accelerated-tests
    symbols: [E_a]
    asked_as: [ev, electron volt, electronvolt]
    means: >-
      The activation energy, in electronvolts (eV), says how strongly a failure mechanism depends on temperature. The
      larger it is, the more a given rise in temperature shortens the life.
  Boltzmann's constant:
    lesson: accelerated-tests
    symbols: [k, k_B]
    asked_as: [boltzmann, boltzmann constant]
    means: >-
      Boltzmann's constant turns a temperature into an energy. In the Arrhenius model it is $8.617e-5$ electronvolts
      per kelvin.
  kelvin:
    lesson: accelerated-tests
    also: [absolute temperature]
    symbols: [K]
    asked_as: [celsius, 273, temperature]
    means: >-
      Kelvin measures temperature from absolute zero: add 273.15 to degrees Celsius. The Arrhenius model needs it,
      because the rate of a reaction depends on the absolute temperature.
  inverse power law:
    lesson: accelerated-tests
    asked_as: [inverse power, coffin manson]
    means: >-
      The inverse power law says that life is inversely proportional to a power of the stress, such as a voltage or a
      load. The acceleration factor is the ratio of the test stress to the service stress, raised to that power.

  confidence level:
    lesson: confidence
    symbols: [C]
    asked_as: [confidence, confident]
    means: >-
      At the confidence level $C$, a method's bound or interval would be right about the true value in at least the
      fraction $C$ of repeated tests. It says how far the evidence can be trusted, and is a different thing from the
      reliability of the unit.
  confidence bound:
    lesson: confidence
    also: [one-sided bound, confidence limit]
    asked_as: [lower bound, upper bound, one sided, bound, mtbf lower, mtbf upper, lower limit, upper limit]
    means: >-
      A lower confidence bound is a value that the true one is at least, with a stated confidence, and an upper bound
      is one that it is at most. A one-sided bound puts all the risk of being wrong on that one side.
  confidence interval:
    lesson: confidence
    also: [two-sided bounds, CI]
    asked_as: [two sided, 2 sided, two sided interval, interval]
    means: >-
      A two-sided confidence interval has a lower and an upper bound, which share the risk of being wrong equally. So
      each end of a 90% interval is a one-sided 95% bound.
  chi-squared distribution:
    lesson: confidence
    symbols: [chi2, chi]
    asked_as: [chi squared, chi square, kai squared, kai square, ki squared, invchi2, chi squared table]
    means: >-
      The chi-squared distribution gives confidence bounds on a constant failure rate: a bound on the MTBF is twice
      the total time on test, divided by a chi-squared value. Some tables list the probability below each value and
      others the probability above it, so check which yours does.
  degrees of freedom:
    lesson: confidence
    also: [df]
    symbols: [nu]
    asked_as: [dof, 2r 2, 2r]
    means: >-
      The degrees of freedom are the number that picks the row or the column of a chi-squared or t table. They are
      $n - 1$ for the mean of $n$ values, and $2*r$ for a bound on the MTBF after $r$ failures, or $2*r + 2$ for the
      lower bound of a test that stopped at a set time.
  Student's t distribution:
    lesson: confidence
    symbols: [t]
    asked_as: [students t, student t, t distribution, t table, t value, invt]
    means: >-
      Student's t takes the place of the normal score $z$ when the standard deviation is estimated from the sample. It
      is wider than the normal distribution, to allow for that, and has $n - 1$ degrees of freedom.
  exact binomial bound:
    lesson: confidence
    also: [Clopper-Pearson bound]
    asked_as: [clopper pearson, exact binomial, reliability lower, pass fail]
    means: >-
      The exact binomial bound is a lower confidence bound on reliability from a pass-or-fail test. It is the
      reliability at which the number of failures seen, or fewer, would have only the probability $1 - C$, where $C$
      is the confidence level.

  reliability growth:
    lesson: growth
    also: ["test, analyse and fix"]
    asked_as: [growth, taaf, growth test]
    means: >-
      Reliability growth is the improvement that comes from testing a prototype, and removing the cause of each
      failure. It shows as failures that come further and further apart.
  Crow-AMSAA model:
    lesson: growth
    also: [power-law process]
    asked_as: [crow, amsaa, crow amsaa, power law]
    means: >-
      The Crow-AMSAA model says that the expected number of failures by the time $t$ is $lambda*t^beta$. If $beta$ is
      below 1 the failures are thinning out, and if it is above 1 the system is getting worse.
  growth parameter:
    lesson: growth
    symbols: [beta]
    asked_as: [growth exponent, growth shape]
    means: >-
      In the Crow-AMSAA model, $beta$ is the power of time in the expected number of failures, and a value below 1
      means improvement. For $n$ failures at the times $t_i$, in a test that ends at $T$, its estimate is $n$ divided
      by the sum of $ln(T/t_i)$.
  growth scale:
    lesson: growth
    symbols: [lambda]
    means: >-
      In the Crow-AMSAA model, $lambda$ is the expected number of failures in the first unit of time. It is not the
      failure rate, which changes as the test goes on.
  Duane plot:
    lesson: growth
    also: [Duane model]
    asked_as: [duane, dwayne]
    means: >-
      A Duane plot shows the cumulative MTBF against the total test time, both on logarithmic scales. Steady growth
      gives a rising straight line.
  growth rate:
    lesson: growth
    also: [Duane slope]
    symbols: [alpha]
    means: >-
      The growth rate $alpha$ is the slope of a Duane plot, and equals $1 - beta$ of the Crow-AMSAA model. The
      instantaneous MTBF is the cumulative MTBF divided by $1 - alpha$.
  cumulative MTBF:
    lesson: growth
    means: >-
      The cumulative MTBF is the total test time divided by all the failures so far. It includes failures whose causes
      have since been removed, so it understates an improving design.
  instantaneous MTBF:
    lesson: growth
    also: [current MTBF, demonstrated MTBF]
    asked_as: [instantaneous]
    means: >-
      The instantaneous MTBF is the one that the design has reached now, and would keep if development stopped. It is
      the reciprocal of the failure intensity, and in the Crow-AMSAA model it equals the cumulative MTBF divided by
      $beta$.
  failure intensity:
    lesson: growth
    also: [rate of occurrence of failures, ROCOF]
    symbols: [h(t), rho(t), u(t)]
    asked_as: [intensity]
    means: >-
      The failure intensity is the expected number of failures of a repairable system per unit of time. It describes a
      stream of failures, whereas a hazard rate describes the one failure of a unit.
  non-homogeneous Poisson process:
    lesson: growth
    also: [NHPP]
    asked_as: [nonhomogeneous]
    means: >-
      A non-homogeneous Poisson process is a stream of random failures whose intensity changes with time. The number
      in any period is still Poisson, and its mean is the area under the intensity.
  Laplace test:
    lesson: growth
    also: [trend test]
    symbols: [U]
    asked_as: [laplace, la place]
    means: >-
      The Laplace test asks whether a repairable system's failures cluster early or late in the period observed. If
      they come at random at a constant rate, its statistic is nearly standard normal, so a large negative value shows
      improvement, and a large positive one deterioration.
