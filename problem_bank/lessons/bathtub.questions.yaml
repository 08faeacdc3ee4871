format: 1
questions:
  - ask: What does the height of the bathtub curve show?
    also:
      - is the graph the reliability
      - what is on the vertical axis
      - how do I read the curve
    answer: >-
      It shows the hazard rate: how fast the units that are still working at each age are failing. A high curve
      therefore means a risky age. It is not the reliability, which can never rise.
  - ask: How can a new unit be riskier than an older one?
    also:
      - why would brand new things break more
      - do they get better with age
      - how can the failure rate go down
    answer: >-
      Some new units have hidden flaws, and nobody can tell which. The flawed ones tend to fail soon, so a unit that has
      run for a while is more likely to be sound. No unit needs to improve for this to happen: it is the make-up of the
      surviving group that changes.
  - ask: Does a flat hazard rate mean that nothing fails?
    also:
      - no failures in the useful life
      - is the reliability constant in the middle
      - level part of the graph
    answer: >-
      Units go on failing on the flat part, at a steady rate among the survivors, so the reliability goes on falling. A
      flat hazard rate means only that an older working unit is at no more risk than a younger one. While the rate stays
      at $lambda$, the chance of surviving a further time $d$ is $exp(-lambda*d)$.
  - ask: When may I use a constant failure rate on a bathtub curve?
    also:
      - can I just use e to the minus lambda t
      - is the exponential formula allowed
      - why not use one rate for the whole life
    answer: >-
      Use it only if the whole of the time that you are asked about lies on the flat part. Check the age at the start
      and the age at the end. If any of that time lies where the curve slopes, find the area under the hazard rate
      between the two ages, and take the exponential of minus that area.
  - ask: Do I add or multiply the different causes of failure?
    also:
      - why are the hazard rates summed
      - plus or times for early, random and wear-out
      - combine three terms
    answer: >-
      Add their hazard rates, or multiply their reliabilities: the two come to the same thing. If the causes are
      independent, a unit survives only by escaping all of them, so the reliabilities multiply. Each is the exponential
      of minus an area, and multiplying exponentials adds their exponents. Never add the reliabilities of the causes.
  - ask: Why would a factory run its products before selling them?
    also:
      - what is the point of burn-in
      - doesn't testing just use up their life
      - does burn-in repair the defects
    answer: >-
      It does so to make flawed units fail in the factory, where a failure costs less than it does in service. Burn-in
      repairs nothing, and every unit that is shipped is older for it. To judge whether it helps, compare the hazard
      rate over the ages that the customer then sees with the rate over the ages from new.
  - ask: Why do I divide by the reliability at the end of the burn-in?
    also:
      - why R(T0) on the bottom
      - what happens to the ones that died in the factory
      - why is it conditional
    answer: >-
      The customer receives only the units that survived the burn-in. $R(T0 + t)$ is the share of all the units made
      that last through both the burn-in and the service, and $R(T0)$ is the share that were shipped. Their ratio is the
      share of the shipped units that last, which is the reliability that the customer sees.
  - ask: Does a unit's age go back to zero after burn-in?
    also:
      - does the clock restart when it is shipped
      - do I add or subtract the burn-in hours
      - which time goes in the formula
    answer: >-
      A unit keeps the age that it gained in the factory, although the customer counts from delivery. After a burn-in of
      $T0$ and a time $t$ in service, its age is $T0 + t$. Work out the reliability at that age, and divide by the
      reliability at $T0$.
  - ask: How do I tell which period a cause of failure belongs to?
    also:
      - is it early failure, chance or wear-out
      - match the causes to the regions
      - what kinds of fault happen in each phase
    answer: >-
      Ask when the cause arises. A flaw that is in the unit from the day it is made tends to show early. An outside
      event that is as likely at one age as at another gives a constant rate. Damage that builds up with time or use
      belongs to wear-out.
  - ask: Does every product follow the bathtub curve?
    also:
      - are there always three phases
      - is the hazard always that shape
      - can one Weibull give the whole bathtub
    answer: >-
      Not every product shows all three periods: some have almost no early failures, and some are discarded before they
      wear out. A single Weibull life cannot show the whole curve either, since its hazard rate only falls, only rises
      or stays level. So work from the hazard rate that you are given, and find its slope before you name its shape.
  - ask: Why is it called a bathtub curve?
    also:
      - where does the name bathtub come from
    answer: >-
      The graph of the hazard rate against age looks like a bath seen from the side. It falls steeply at first, as the
      early failures die away, has a long and nearly level bottom during the useful life, and rises again with
      wear-out.
  - ask: What do I, II and III mean in the sketch?
    problems: [own-bathtub-regions]
    also:
      - roman numerals in the picture
      - which region is period one
      - what is the lambda mark on the axis
      - not to scale
      - I cannot open or see the sketch, describe the picture
    answer: >-
      They number the three periods of the meter's life, from left to right, as its age increases. In I the hazard rate
      falls, in II it is level at the height $lambda$, and in III it rises. The ages at which the periods change are
      marked on the horizontal axis. Use those marks, because the sketch is not to scale.
  - ask: What are soldering and corrosion?
    problems: [own-bathtub-regions]
    also:
      - what is a solder joint
      - what are assembly errors
      - what has lightning to do with a smart meter
    answer: >-
      Soldering joins electronic parts to a circuit board with melted metal, and assembly is putting the meter together.
      Corrosion is the chemical attack of metal by moisture or air, as in rusting. Lightning can send a surge along the
      supply cable to the meter. For each, ask at what age it is most likely to cause a failure.
  - ask: Do I use the meter's age or the further years?
    problems: [own-bathtub-regions]
    also:
      - do I add the two times together
      - what is d
      - why doesn't the current age matter
      - which number is t here, the extra years or the total
    answer: >-
      Use the age only to check that the whole of the further time lies on the flat part of the curve. The meter is
      known to be working, so the risks of its earlier years are behind it. While the hazard rate is constant, the
      chance of surviving depends only on that rate and on the further time $d$.
  - ask: Isn't a new meter always better than an old one?
    problems: [own-bathtub-regions]
    also:
      - how could replacing do harm
      - why is swapping them bad
      - what should I write about replacement
    answer: >-
      Judge a meter by its hazard rate, and remember that a replacement starts again at the age 0 on the sketch. Find
      the height of the curve for the meter that is taken out, and the height for the one that is put in. Build your
      explanation on that comparison.
  - ask: Does a cause belong to a period just because it can happen then?
    problems: [own-bathtub-regions]
    also:
      - lightning can hit in the first year too, so why wouldn't it count
      - what does typical of a period mean
      - couldn't any of them happen early
    answer: >-
      A cause is typical of a period only if it explains what the hazard rate does there. Almost any cause can strike
      at any age, so being possible is not enough. For each one, ask whether its risk falls, stays the same or rises
      as the meter ages, and compare that with the curve in the period.
  - ask: Why do boards fail under warranty when the scale is so large?
    problems: [own-burn-in]
    also:
      - the scale is decades, shouldn't the chance be tiny
      - can I just divide the warranty by the scale
      - what does a shape below 1 do
    answer: >-
      The ratio of the time to the scale is small, but it is then raised to a power below 1, which makes a small number
      much larger. For example, the square root of 0.0001 is 0.01. The boards' lives are very widely spread, with many
      short ones and many very long ones. Apply the power before the exponential.
  - ask: What does "fail under warranty" ask me to find?
    problems: [own-burn-in]
    also:
      - is it R or F for the guarantee
      - which hours are t
    answer: >-
      It asks for the probability of failing before the warranty's hours of use are over, which is 1 minus the
      probability of surviving them. "Shipped as made" means with no burn-in, so such a board starts its warranty at the
      age 0. A board that has been run in the factory gets the same length of warranty, starting at a later age.
  - ask: Can I subtract the burn-in failures from the first answer?
    problems: [own-burn-in]
    also:
      - just take away the boards that broke in the factory
      - F of warranty minus F of burn-in
      - does burn-in shorten the warranty
    answer: >-
      Subtracting them gives the wrong result. The warranty keeps its length but starts when the burn-in ends, so it
      runs to a greater age than before. The probability must also be a share of the boards shipped, and not of all
      those made. Find the conditional reliability over the full warranty, keep five digits, and take it from 1.
  - ask: Which of the board's numbers is β, and which is θ?
    problems: [own-burn-in]
    also:
      - which is beta and which is theta
      - it only says shape and scale
    answer: >-
      The shape is $beta$, the pure number, and the scale is $theta$, which is in hours. They go into the Weibull
      reliability, $R(t) = exp(-(t/theta)^beta)$, in which $t$ is the age of the board.
  - ask: What does "shipped as made" mean?
    problems: [own-burn-in]
    also:
      - sent out straight from the factory
    answer: >-
      It means that the boards go to the customer straight from manufacture, with no burn-in or other test that would
      remove the weak ones. Such a board starts its warranty at the age 0.
  - ask: When does the warranty start after a burn-in?
    problems: [own-burn-in]
    also:
      - does the warranty start at zero or after the factory hours
      - when does the guarantee begin and end
    answer: >-
      The warranty starts when the customer receives the board, and the board's age is then the length of the burn-in.
      It still covers its full hours of use, so it ends at an age equal to the burn-in plus the warranty.
  - ask: Which term of the hazard rate is which kind of failure?
    problems: [own-bathtub]
    also:
      - what do the three pieces of the formula mean
      - why is there a square root
      - do I pick just one term
      - which bit of the formula is early and which is wear-out
      - which of the three terms belongs to the early failures
    answer: >-
      The term divided by $sqrt(t)$ shrinks with age, and is the early failures. The constant term is the random
      failures, and the term that grows with $t$ is the wear-out. All three act at every age, so keep them all. To see
      how the total behaves, ask which is largest at very small and at very large ages.
  - ask: How do I find the age at which the hazard rate is lowest?
    problems: [own-bathtub]
    also:
      - minimum of h(t)
      - do I set the hazard to zero
      - how to differentiate one over root t
      - bottom of the curve
    answer: >-
      Set the slope of the hazard rate to 0, and not the hazard rate itself. Write $1/sqrt(t)$ as $t^(-1/2)$, and
      differentiate each term by bringing down its power and lowering that power by 1. The constant term drops out. Then
      leave the power of $t$ alone on one side, and raise both sides to the reciprocal of that power.
  - ask: How can I integrate from 0 when the hazard rate is infinite there?
    problems: [own-bathtub]
    also:
      - dividing by zero at the start
      - integral of one over square root of t
      - is it a logarithm
    answer: >-
      The area is finite, because the curve is very high for only a very short time. Write $1/sqrt(t)$ as $t^(-1/2)$,
      raise the power by 1, and divide by the new power. The result is 0 at the age 0, so nothing is divided by zero.
      Add the areas of the other two terms, and use $R(t) = exp(-H(t))$.
  - ask: How can I tell from the formula whether the total hazard goes up or down?
    problems: [own-bathtub]
    also:
      - how to tell without a graph
      - one bit goes down and one goes up, which wins
      - things get worse as they get older so isn't it always increasing
    answer: >-
      Ask which term is largest when $t$ is tiny, and which when it is huge, since that term rules the total at such
      ages. Do not assume that age always makes the rate worse. To be sure, differentiate $h(t)$ and look at the sign
      of the slope, or work out $h(t)$ at very different ages, such as 1, 2000 and 1000000 hours.
  - ask: Why can't I average the two mean lives?
    problems: [own-weak-batch]
    also:
      - use one overall failure rate for the bin
      - weighted average MTTF then exponential
      - combine the weak and good rates
      - average the means
    answer: >-
      No capacitor has the average life or the average rate: each is either weak or sound, and the mixture is not
      exponential. Work out the reliability of each kind separately, from its own mean life. Then multiply each
      reliability by that kind's share of the bin, and add.
  - ask: Do I add or multiply the weak and the sound reliabilities?
    problems: [own-weak-batch]
    also:
      - is it series or parallel
      - what do I do with the percentage
      - I don't know which kind was picked
    answer: >-
      Weight each by its share of the bin, and then add. There is only one capacitor, and it is either weak or sound, so
      these are two cases that exclude each other. The share of sound ones is 1 minus the share of weak ones.
      Multiplying the two reliabilities would describe two capacitors that must both work.
  - ask: Can a weak capacitor last longer than its mean life?
    problems: [own-weak-batch]
    also:
      - aren't all the bad ones dead by then
      - can I ignore the weak ones
      - how do I get the rate from the mean life
    answer: >-
      Some weak capacitors outlast their mean life, because a mean is an average and not a limit. With a constant
      failure rate, the rate is the reciprocal of the mean life, and the reliability is $exp(-t/MTTF)$. That is small
      after several mean lives, but it is not 0, so keep the term for the weak capacitors.
  - ask: Why does the first run matter if each kind has a constant rate?
    problems: [own-weak-batch]
    also:
      - isn't it memoryless
      - why isn't the answer the same as part a
      - what does surviving the test tell me
    answer: >-
      Each kind is memoryless, but you do not know which kind you hold. Weak capacitors are less likely to survive the
      first run, so surviving it is evidence that yours is sound. Work out the whole bin's reliability at the total
      time, and divide by the whole bin's reliability at the end of the first run.
  - ask: How do I decide what the hazard rate of the whole bin does?
    problems: [own-weak-batch]
    also:
      - both rates are constant so isn't the total constant
      - does the mixture's failure rate change
      - who is left over time
    answer: >-
      The bin's hazard rate is the average of the two rates, weighted by each kind's share of the capacitors that are
      still working. So it is constant only if those shares stay the same. Ask which kind disappears faster, and towards
      which of the two rates the average then moves.
  - ask: What is a "sound" capacitor?
    problems: [own-weak-batch]
    also:
      - what does sound mean, is it noise
      - meaning of the word sound
    answer: >-
      "Sound" here means good, or free from defects, and has nothing to do with noise. The sound capacitors are all
      those that are not weak, and they have the longer mean life.
  - ask: Is the share of weak capacitors the same after the first run?
    problems: [own-weak-batch]
    also:
      - is it still the same percent weak after those hours
      - does the percentage change among the survivors
    answer: >-
      The weak share is smaller among the survivors of the first run, so do not use the original percentage for them.
      You need not find the new share. Use the original shares in the whole bin's reliability from new, and divide its
      value at the total time by its value at the end of the first run.
