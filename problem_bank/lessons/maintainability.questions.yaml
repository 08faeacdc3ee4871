format: 1
questions:
  - ask: Why is maintainability 1 minus the exponential, when reliability is not?
    also:
      - do I subtract from one or not
      - why isn't it just e to the minus t over MTTR
      - is M like R or like F
    answer: >-
      Because maintainability is the chance that the repair has ended, while reliability is the chance that a life has
      not. For an exponential repair time, $exp(-t/MTTR)$ is the probability that the work is still going on at the time
      $t$. Take it from 1 to get the probability that the work is done. As a check, $M(t)$ must rise with $t$.
  - ask: If the time allowed is longer than the mean, isn't the repair certain to be finished?
    also:
      - why isn't the chance 100 percent
      - how can a fix take longer than the average
      - doesn't every repair take the MTTR
      - won't it always be done by then
    answer: >-
      A repair can take longer than the MTTR, which is only an average. Many are quick, but a few take several times the
      mean, perhaps because the fault is hard to find. So the probability of being finished rises towards 1 as you allow
      more time, and in the exponential and lognormal models it never quite gets there.
  - ask: Are half of the repairs finished within the MTTR?
    also:
      - what is the difference between mean and median repair time
      - isn't the median the same as the average
      - why is the median smaller
    answer: >-
      More than half of the repairs are finished within the MTTR, if their times are exponential or lognormal. A few
      very long repairs pull the mean up, so it lies above the median, which is the time by which half are finished.
      With exponential times, about 63% are done within the MTTR. If you need the median, solve $M(t) = 0.5$.
  - ask: Do I multiply the time by the MTTR, or divide?
    also:
      - is the mean the same as the repair rate
      - do I flip the MTTR, one over it
      - what goes in the exponent
    answer: >-
      To find the chance that an exponential repair is finished, divide the time by the MTTR. Both are times, so
      $t/MTTR$ is a pure number, as an exponent must be. It is the repair rate, $1/MTTR$, that multiplies the time. For
      example, repairs with a mean of 20 hours have a rate of 0.05 per hour.
  - ask: How do I find the time within which a given percentage of repairs are done?
    also:
      - solve for t when the percent is known
      - work backwards from the probability to hours
      - how long until most jobs are complete
    answer: >-
      Write the percentage as a fraction $M$, set $M(t)$ equal to it, and solve for $t$. For exponential repairs, the
      fraction still unfinished is $1 - M = exp(-t/MTTR)$, so take natural logarithms of both sides. For lognormal
      repairs, find the normal score $z$ that has $M$ below it, and then $t = exp(mu + sigma*z)$. Here $mu$ and $sigma$
      are the mean and standard deviation of the logarithm of the time, and not of the time itself.
  - ask: Can't I just take that percentage of the mean repair time?
    also:
      - multiply the average by the percent
      - isn't it simply proportional to the time
      - why not time over MTTR as the probability
      - can I just do that percent of the hours
    answer: >-
      The percentage counts repairs, and is not a part of one repair's length. The share finished does not grow in
      proportion to the time, since it levels off as it nears 1. To cover nearly all repairs you must wait for the slow
      ones, so expect a time well above the mean. Use the formula for $M(t)$.
  - ask: What is the difference between maintainability, reliability and availability?
    also:
      - is this about breaking or about fixing
      - don't I need the failure rate or MTBF too
      - is maintainability a time or a probability
      - is maintainability the same as availability
    answer: >-
      Reliability is the probability of running for a stated time without a failure. Maintainability is the probability
      that a repair, once begun, is finished within a stated time. Availability combines the two, as the share of the
      time for which the unit is up. So the maintainability of a single kind of repair needs only the distribution of
      its time.
  - ask: Does the repair time include waiting for staff or parts?
    also:
      - when does the repair clock start
      - is MTTR the same as downtime
      - do delays for spares count
    answer: >-
      The MTTR counts only the work of repair, unless a problem says otherwise. The time in $M(t)$ is measured from the
      start of that work. Waiting for a technician, for spares or for paperwork keeps the unit down for longer, and
      belongs to the mean downtime. Do not add any delay that you have not been given.
  - ask: What does it mean for a repair time to be exponential?
    problems: [own-repair-time, own-system-mttr]
    also:
      - does the time to fix it grow exponentially
      - why is the repair random
      - I thought exponential was for failures
    answer: >-
      It means that the length of a repair is random, and that the chance of its still going on at the time $t$ is
      $exp(-t/MTTR)$. Nothing is growing. Short repairs are the most common, and long ones are steadily rarer. The
      mathematics is that of a constant failure rate, with the end of the repair in place of the failure.
  - ask: Which number is the MTTR, and which is t?
    problems: [own-repair-time]
    also:
      - there are two times, which goes on top
      - which hours are the mean
      - what are the hours for the conveyor
    answer: >-
      The MTTR is the mean given in the statement, which describes the conveyor's repairs in general. The time $t$ is
      the deadline in the question, by which you want the repair to be over. The deadline goes on top, so that $t/MTTR$
      says how many mean repair times are allowed.
  - ask: Do I take the logarithm of the share finished, or of the share left?
    problems: [own-repair-time]
    also:
      - ln of the percentage or one minus it
      - my time came out tiny or negative
      - which fraction goes inside the log
    answer: >-
      Use the share left unfinished, because that is what equals $exp(-t/MTTR)$. If 70% of repairs are to be done, the
      share left is 0.3. Its natural logarithm is negative, and the minus sign in the exponent makes the time positive.
      Check that asking for a larger share would give you a longer time.
  - ask: Are the mean and standard deviation given the lognormal's μ and σ?
    problems: [own-lognormal-repair]
    also:
      - can I plug the given numbers in as mu and sigma
      - what does the times themselves mean
      - how do I convert to the lognormal parameters
    answer: >-
      They are different quantities. The numbers given, $mu_T$ and $sigma_T$, describe the repair times in hours, while
      $mu$ and $sigma$ describe their natural logarithms. First find $sigma = sqrt(ln(1 + (sigma_T/mu_T)^2))$, and then
      $mu = ln(mu_T) - sigma^2/2$. Keep both, because every part needs them.
  - ask: Why isn't μ just the logarithm of the mean?
    problems: [own-lognormal-repair]
    also:
      - where does the minus sigma squared over two come from
      - can I take ln of the average
      - is mu just ln of the mean and sigma ln of the standard deviation
    answer: >-
      Because the mean of the logarithms is not the logarithm of the mean. The long repairs raise the mean time to
      $exp(mu + sigma^2/2)$, so you must take $sigma^2/2$ off its logarithm to get $mu$. Half of the logarithms lie
      below $mu$, and so half of the times lie below $exp(mu)$.
  - ask: Why can't I subtract the mean and divide by the standard deviation, as usual?
    problems: [own-lognormal-repair]
    also:
      - how do I get the z score for the lift
      - can I treat it as a normal distribution
      - why take ln of the hours
    answer: >-
      Because it is the logarithm of the repair time that is normal, and not the time itself. Take the natural logarithm
      of the deadline, and then form $z = (ln(t) - mu)/sigma$ with the parameters of the logarithm. The normal table's
      $Phi(z)$ is then the probability of being finished, with no need to take it from 1.
  - ask: Which z do I look up for the share of repairs that are finished?
    problems: [own-lognormal-repair]
    also:
      - is it 1.96 or one tailed
      - how do I read the normal table backwards
      - inverse Phi for the percentile
      - where does the z value such as 1.645 go for a lognormal
    answer: >-
      Look for the score that has the whole of that share below it. Only the slow repairs are left out, so they all lie
      in one tail, and the two-sided value 1.96 does not apply. Find the share in the body of the normal table and read
      off $z$, or use `invPhi`. Then $mu + sigma*z$ is the logarithm of the time.
  - ask: Why isn't the median repair time the same as the mean?
    problems: [own-lognormal-repair]
    also:
      - isn't the median just the average given
      - why wouldn't the median be like the mean
    answer: >-
      Because a lognormal distribution is skewed. A few very long repairs pull the mean up, but hardly move the median,
      which is the time by which half of the repairs are finished. So the median lies below the mean. Find the
      parameters $mu$ and $sigma$ of the logarithm first, and get the median from $mu$.
  - ask: Why can't I just average the three repair times?
    problems: [own-system-mttr]
    also:
      - do I add the MTTRs and divide by three
      - should I sum the belt, detector and tube times
    answer: >-
      Because the three kinds of repair are not equally common. Each stoppage needs only one of them, and an assembly
      that fails more often accounts for more of the stoppages. Its share is its failure rate divided by the sum of the
      three rates. Multiply each MTTR by its share, and add the results.
  - ask: Must I convert the failures per million hours?
    problems: [own-system-mttr]
    also:
      - do I divide the rates by a million
      - what is the failures column for
      - change the table to per hour
    answer: >-
      Leave the rates as they are. They are used only to find each assembly's share of the repairs, and the unit cancels
      in that ratio. You may read the column as the number of repairs of each kind expected in a million hours of
      running. Multiplying it by the MTTR then gives the hours spent on those repairs.
  - ask: Why can't I put the scanner's MTTR into the exponential formula?
    problems: [own-system-mttr]
    also:
      - use my first answer to get the probability
      - isn't the overall repair time exponential too
      - do I multiply the three chances of finishing
      - can I use the MTTR from the first part in 1 minus e to the minus t over MTTR
    answer: >-
      Because a mixture of exponential times with different means is not exponential. It has more very short repairs,
      and more very long ones, than a single exponential with the same mean. Find the probability of finishing for each
      assembly separately. Only one is repaired at a time, so weight those probabilities by the shares of the repairs,
      and add.
  - ask: What changes when the X-ray tube is a plug-in one?
    problems: [own-system-mttr]
    also:
      - what is a plug in tube
      - how do I find the new tube time to hit the target
      - can I scale the old MTTR down
      - how do I set up the equation for the tube
    answer: >-
      Only the tube's MTTR changes, because a plug-in part is swapped quickly. All three failure rates, and the other
      two repair times, stay as they are in the table. Write the weighted average again with the tube's MTTR as the
      unknown, set it equal to the target, and solve.
  - ask: Why do the failure rates matter for a repair time?
    problems: [own-system-mttr]
    also:
      - why give failure rates when asking how long repairs take
      - why weight by the failure rates
    answer: >-
      The failure rates say how often each kind of repair is needed. The scanner's MTTR is an average over all its
      stoppages, and an assembly that fails twice as often as another causes twice as many of them. So the rates are the
      weights in the average of the three repair times.
  - ask: How do I work out a weighted mean from the table?
    problems: [own-system-mttr]
    also:
      - how to calculate a weighted average
      - what do I do with the two columns
    answer: >-
      Multiply each value by its weight, add the products, and divide by the sum of the weights. The values are the
      MTTRs, and the weights are the failure rates. For example, the values 10 and 20 with the weights 4 and 1 have the
      weighted mean $(40 + 20)/5 = 12$.
