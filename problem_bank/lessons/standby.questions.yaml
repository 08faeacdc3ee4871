format: 1
questions:
  - ask: Why can't I use the parallel formula for a standby system?
    also:
      - what is the difference between standby and parallel
      - the picture looks like two side by side
      - why not one minus both fail
    answer: >-
      The parallel formula has every unit running, and at full risk, from the start. A warm or cold spare is at less
      risk, or none, until it takes over, and then has only the rest of the mission to survive. With a perfect switch,
      the parallel formula therefore gives too low a reliability.
  - ask: How do I tell whether a spare is cold, warm or hot?
    also:
      - what does it does not age while waiting mean
      - can the backup break while switched off or in store
      - has it to do with temperature
      - which standby formula do I pick
    answer: >-
      Ask whether the spare can fail while it waits, since the names are not about temperature. If it cannot, or "does
      not age", it is cold, and starts as new when called on. If it can, but at less than its running rate, it is warm.
      If it fails at the full rate, it is hot, as in a parallel system.
  - ask: Can I just add the mean lives of the units?
    also:
      - is the MTTF simply doubled with a spare
      - do I sum the average lifetimes or the rates
      - why isn't it one and a half times
      - can I just double it, is that too easy
      - one runs and then the other so do I add them
    answer: >-
      The mean lives add if the spares are cold and the changeover never fails. The units then run one after another, so
      the system's life is the sum of their lives, and its mean is the sum of their means. If a spare can fail while it
      waits, or the switch can fail, the system gets less than that. Never add the rates for this.
  - ask: Why can't I put the system's MTTF into the exponential formula?
    also:
      - why not e to the minus t over the total mean life
      - can I just halve the failure rate
      - does the pair have a constant lambda
    answer: >-
      The formula $exp(-t/MTTF)$ holds only for a constant failure rate, and a standby system does not have one, even if
      each unit does. With a perfect switch it is very unlikely to fail early, since that takes more than one failure,
      and its risk grows as the spares are used up. Use a standby formula, or the distribution of the total life.
  - ask: Where does the extra term with lambda times t come from?
    also:
      - why 1 plus lambda t
      - why is Poisson used for a spare
      - how do I get the chance of exactly one failure
    answer: >-
      It is the probability of exactly one failure, which a system with a spare can survive. Identical cold units with a
      constant rate run one at a time, so failures arrive at the steady rate $lambda$, and their number is Poisson. The
      chance of none is $exp(-lambda*t)$, and the chance of exactly one is $lambda*t$ times that.
  - ask: How many terms do I add, and does n include the first unit?
    also:
      - how many breakdowns can it survive
      - is n the number of spares or the total
      - where does the sum stop
    answer: >-
      The number $n$ counts all the units, so there are $n - 1$ spares. With cold spares and a perfect switch, the
      system survives up to $n - 1$ failures, and stops at the next. For identical units with a constant rate, add the
      Poisson probabilities from no failure up to $n - 1$, which makes $n$ terms.
  - ask: Why do I add the cases, and not multiply them?
    problems: [ch52-standby, own-cold-spare, own-standby-switch, own-unlike-spare, own-warm-standby]
    also:
      - plus or times for no failure and one failure
      - can I just double or add the two reliabilities
      - why is adding probabilities allowed
    answer: >-
      Either the first unit lasts the whole mission, or it fails and the job is finished with a spare. Those cases
      cannot both happen, so their probabilities add. This is not the same as adding the units' reliabilities, because
      the second case includes the failure of the first unit.
  - ask: What is the switch in the diagram, and do I need a number for it?
    also:
      - what does changeover mean
      - is there a gap or delay when the backup starts
    answer: >-
      The switch is whatever notices that the running unit has failed and brings in the spare, whether a device or a
      person. That act is the changeover, and it is taken to need no time. If it is perfect, or no chance of its failing
      is given, it adds nothing to the calculation.
  - ask: Why don't I multiply the whole reliability by the switch's probability?
    also:
      - isn't the switch in series with everything
      - where does s go in the formula
      - which term gets the changeover chance
      - can I just multiply the previous answer by the switch probability
    answer: >-
      The switch is needed only if the first unit fails. If that unit lasts the whole mission, the system succeeds even
      with a switch that would not have worked. So for one spare, take the probability of the case in which the spare
      finishes the mission, and multiply it by $s$, the chance that the switch works. Leave the case of no failure as it
      is.
  - ask: How long does the spare have to run?
    also:
      - I don't know when the first one breaks
      - do I split the mission time in half
      - what is u and why is there an integral
      - does the backup's clock start at zero
    answer: >-
      It runs for whatever is left of the mission when the first unit fails. That moment is random, so you cannot give
      each unit half of the time. If it is $u$, the spare must run for $t - u$, and an integral adds up all the possible
      values of $u$. The standard standby formulas have already done this for you.
  - ask: Can the failed unit be repaired while the spare runs?
    also:
      - does the first one come back or get fixed
      - what happens when the backup dies too
      - is there another spare after that
    answer: >-
      Nothing is repaired in these standby models. A unit that has failed stays failed, and the system stops when no
      working unit is left to take over. Repair would make the system last longer, but it needs a repair rate and a
      different method, such as a Markov model.
  - ask: Is the given MTTF that of one lamp or of the beacon?
    problems: [own-cold-spare]
    also:
      - isn't the answer already in the question
      - what is a harbour beacon
      - does the spare have the same mean life
    answer: >-
      It belongs to one lamp, counted from the moment when that lamp is lit, and the spare has the same. The beacon is
      the whole harbour light, which shines as long as either lamp is burning. So its life runs from the lighting of the
      first lamp to the failure of the second.
  - ask: How do I get the failure rate from the lamp's MTTF?
    problems: [own-cold-spare]
    also:
      - no lambda is given
      - do I use one over the lamp's mean or the beacon's
      - which hours are t
    answer: >-
      Take one over the MTTF of a single lamp, since a lit lamp has a constant rate. Do not use the beacon's MTTF,
      because only one lamp is at risk at a time. Then $lambda*t$ is the time for which the beacon must shine, divided
      by one lamp's MTTF.
  - ask: The time is shorter than a lamp's MTTF, so isn't the beacon certain to last?
    problems: [own-cold-spare]
    also:
      - why isn't it 100 percent
      - why would the spare ever be needed so early
      - doesn't each bulb burn for its average life
    answer: >-
      The beacon can fail at any time. The MTTF is only an average, and with a constant failure rate about 63% of lamps
      fail before they reach it. The first lamp may fail early, and so may the spare after it. The beacon lasts only if
      there is at most one lamp failure in the time.
  - ask: What are a bilge pump and a float switch?
    problems: [own-standby-switch]
    also:
      - what does like pump mean
      - what is the story about
      - what does pumping lasts mean
    answer: >-
      A bilge pump removes the water that collects in the bottom of a boat. If the first pump stops, the water rises and
      lifts a float, which should switch on the second, identical pump. Pumping lasts as long as one of them is running,
      so it ends if the second fails or is never started.
  - ask: What is the difference between the perfect switch and the real one?
    problems: [own-standby-switch]
    also:
      - do I ignore the switch probability in the first part
      - is the switch number a rate per hour
      - which number is lambda and which is s
      - do I use the probability or not
      - it says perfect switch but also gives a probability, which do I use
    answer: >-
      A perfect switch always starts the spare, so for that case leave out the given probability. The real switch starts
      it only with that probability, $s$. This is a single chance at the moment of changeover, so it is not multiplied
      by the time. The number per hour is the failure rate $lambda$ of a running pump.
  - ask: How does the switch affect the mean time until pumping stops?
    problems: [own-standby-switch]
    also:
      - do I multiply the whole MTTF by the switch chance
      - average life when the changeover can fail
      - do the mission hours go into the mean
    answer: >-
      It affects only the spare's share. You always get the first pump's life, whose mean is one over its rate. You get
      the second pump's life only if the switch works, so weight that mean by the switch's probability before adding it.
      The length of the mission plays no part.
  - ask: How can I answer with only p, and no rate or time?
    problems: [ch52-standby]
    also:
      - there are no numbers, do I give a formula
      - what is mission reliability
      - is p the chance of working or of breaking
      - where is the failure rate, all I have is p, don't I need lambda and t
    answer: >-
      Give a formula in $p$, the probability that one unit survives a whole mission of running. The mission reliability
      is the probability that the two units between them get the job done. The length of the mission and the failure
      rate are both contained in $p$, so neither should appear in your answer.
  - ask: How do I get rid of lambda and t in the standby formula?
    problems: [ch52-standby]
    also:
      - how to write lambda t in terms of p
      - where does the logarithm come from
      - why is there a minus ln
    answer: >-
      Use the fact that a unit with a constant rate has $p = exp(-lambda*t)$. That replaces the exponential directly,
      and taking its natural logarithm tells you what to put for the product $lambda*t$. You never need the rate and the
      time separately. Mind the sign, since the logarithm of a number below 1 is negative.
  - ask: Why isn't the waiting spare's chance of success just p?
    problems: [ch52-standby]
    also:
      - aren't both parts the same
      - why not p plus one minus p times p
      - what difference does unpowered make
    answer: >-
      The probability $p$ is for a unit that runs for the *whole* mission, as both do in the active arrangement. An
      unpowered spare cannot fail while it waits, and then has only the remainder of the mission to survive, so its
      chance is better than $p$. Count the failures with the Poisson distribution instead.
  - ask: What is a perfect switch?
    problems: [ch52-standby, own-cold-spare, own-standby-switch, own-warm-standby]
    also:
      - what is meant by a perfect switch
      - what does a perfect changeover mean
    answer: >-
      A perfect switch is one that never fails. Whenever the running unit stops, it brings in the spare at once. Its
      probability of working is 1, so it adds no factor to the calculation.
  - ask: What do "active" and "cold" mean, and which diagram is which?
    problems: [ch52-standby]
    also:
      - difference between active and cold, the diagrams look the same
      - which picture or drawing is this part about
      - which diagram for the first part
    answer: >-
      "Active" means that both units run from the start, so either can fail at any time. "Cold" means that the second
      waits switched off, and cannot fail until the switch starts it. The active diagram is for the first part, in which
      both run, and the cold one is for the second part, in which the spare waits.
  - ask: With two units, is the reliability just 2p?
    problems: [ch52-standby]
    also:
      - two units so is it 2p
      - can I double p or add p and p
    answer: >-
      Doubling $p$ can give more than 1, so it cannot be right. When both units run, it counts twice the case in which
      both survive, so start from the chance that both fail. When the spare waits, it is needed only after the first
      unit has failed, so take the cases of no failure and one failure.
  - ask: What does "the whole stock" mean?
    problems: [own-spare-filters]
    also:
      - what is a water maker
      - are the filters used together or in turn
      - does the count include the one fitted
      - are the mean and deviation for one filter
    answer: >-
      The stock is all the filters on board, including the first one fitted to the machine that makes the ship's fresh
      water. Each is used until it is spent, and is then replaced by the next. So the stock lasts for the sum of their
      lives. The given mean and standard deviation are those of one filter.
  - ask: Why can't I add the standard deviations?
    problems: [own-spare-filters]
    also:
      - why not sigma times the number of filters
      - why square them and take the root
      - how do I combine the spread
      - why can't I just multiply the standard deviation by the number of filters
      - is the sd or std dev just so many times one filter's
      - multiply one filter's spread by how many there are
    answer: >-
      Among independent lives, a long one often makes up for a short one, so the total varies less than the sum of the
      standard deviations suggests. It is the variances that add. Square one filter's standard deviation, add that up
      over all the filters, and take the square root.
  - ask: Do I multiply or divide by the square root of the number of filters?
    problems: [own-spare-filters]
    also:
      - isn't it sigma over root n
      - is this the standard error
    answer: >-
      Multiply, because you want the spread of a *total*, which grows as more lives are added. Dividing by the root
      gives the spread of their *average*, which is a different quantity. As a check, the stock's standard deviation
      should be larger than that of one filter.
  - ask: How do I find the chance that the stock outlasts the voyage?
    problems: [own-spare-filters]
    also:
      - which mean and sigma go in the z score
      - my z is negative, which side of the normal table
      - do I use Poisson or the exponential
    answer: >-
      Use the normal distribution, since a sum of independent normal lives is normal, and the formulas for a constant
      rate do not apply. Subtract the whole stock's mean life from the voyage, and divide by the whole stock's standard
      deviation to get $z$. Then $Phi(z)$ is the chance of running out, and you want the rest.
  - ask: Do I need the mean to find the standard deviation of the total?
    problems: [own-spare-filters]
    also:
      - is the mean necessary for the spread
      - where do the mean days come in
    answer: >-
      The mean plays no part in it. The spread of the total depends only on the number of filters and on one filter's
      standard deviation. You need the mean later, to find how likely the stock is to last the voyage.
  - ask: If the stock's mean life exceeds the voyage, isn't it certain to last?
    problems: [own-spare-filters]
    also:
      - the total is more than the voyage so isn't it 100 percent
      - I multiply the mean by the filters and get more days than needed
    answer: >-
      The mean is only an average, and the stock falls short of its mean half of the time. So it may run out on a voyage
      that is shorter than its mean life, or outlast one that is longer. Find how many of the stock's standard
      deviations the voyage is from that mean, and use the normal table.
  - ask: Can I add or average the two generators' rates?
    problems: [own-unlike-spare]
    also:
      - do I sum a and b and flip
      - one over the total lambda
      - how do I get the mean time with different rates
      - is it 1/(a + b)
    answer: >-
      Neither add nor average the rates. Rates add when units run together and the first failure stops the system, but
      these generators run one after the other. Turn each rate into a mean life by taking its reciprocal, and think
      about how those two lives make up the time for which the camp has power.
  - ask: Which rate is a, and which is b?
    problems: [own-unlike-spare]
    also:
      - which is the main and which the portable one
      - which lambda goes on top of the fraction
      - I get a negative number, is it b minus a
    answer: >-
      The rate $a$ belongs to the camp's own generator, which runs first, and $b$ to the portable spare once it runs. In
      the lesson's formula for a spare of a different kind, the fraction has $a$ on top, since it is the first
      generator's failure that calls on the spare. The term with that fraction is a probability, so if it comes out
      negative, you have reversed one of its two subtractions.
  - ask: Why can't I use the usual formula for one cold spare?
    problems: [own-unlike-spare]
    also:
      - why doesn't Poisson work with two different lambdas
      - the backup is not identical, which equation
      - why not 1 plus a t
      - my standby formula has only one lambda, what do I do with a and b
    answer: >-
      That formula needs failures to come at the same rate before and after the changeover, and the portable generator
      has a different rate. Take two cases instead: the main generator lasts, or it fails at some time $u$ and the spare
      survives the remaining $t - u$. Integrate the second over $u$, or use the formula for an unlike spare.
  - ask: What does "started without fail" mean, if the portable generator can fail?
    problems: [own-unlike-spare]
    also:
      - does the spare never break
      - what does not age in store mean
      - is the switch perfect
    answer: >-
      It means only that the portable generator always starts when it is needed, so the changeover is perfect. It cannot
      fail in store either, which makes it a cold spare. Once it is running it can fail, at the rate $b$, and the camp
      then has no power.
  - ask: Which of the two rates applies to the spare transmitter?
    problems: [own-warm-standby]
    also:
      - why are there two lambdas for identical units
      - which is the dormant rate
      - does the backup keep its lower rate after taking over
      - where does the smaller waiting rate go
    answer: >-
      Both do, at different times. While it waits, it fails at the smaller rate, the dormant rate $lambda_d$. Once it
      takes over, it fails at the running rate $lambda$, just as the first transmitter did. So you cannot treat the two
      as a parallel pair with one fixed rate each.
  - ask: How can the spare fail when it is not being used?
    problems: [own-warm-standby]
    also:
      - what does kept powered mean
      - what if the backup dies first, does the beacon stop
      - why isn't the mean life just doubled
    answer: >-
      It is kept switched on so as to be ready, and its circuits are under some stress even though it sends no signal.
      That makes it a warm spare. If it fails while waiting, the beacon carries on, but with no backup. So the spare
      adds less to the mean life than a cold one would.
  - ask: How likely is the spare to be still good when it is needed?
    problems: [own-warm-standby]
    also:
      - what is P used
      - chance that the running one breaks first
      - how do I get the MTTF with a warm backup
    answer: >-
      It is still good if the running transmitter is the first of the two to fail. With constant rates, the chance of
      that is the running rate divided by the sum of the running and the waiting rates. For the mean life, count the
      first transmitter's in full, and weight the spare's running life by that chance.
  - ask: How can I check a reliability for a warm spare?
    problems: [own-warm-standby]
    also:
      - is my answer sensible
      - why not just add the two rates in the exponent
      - which cases keep the beacon going
    answer: >-
      It must be less than the result for a cold spare, and more than that for two transmitters running in parallel.
      Make sure that you have counted both cases: the first transmitter lasts, or it fails and the spare survives both
      its wait and the remaining time. Just adding the rates in one exponent gives the chance that neither fails.
  - ask: Can I add one over each rate to get the mean life?
    problems: [own-warm-standby]
    also:
      - is it just the sum of the two reciprocals
      - divide 1 by each rate and add
    answer: >-
      That sum would have the spare running at its waiting rate, whereas it fails at the full rate once it takes over.
      It may also have failed before it is needed. Count the first transmitter's mean life in full, and add the spare's
      mean running life, weighted by the chance that it is still good.
  - ask: Can I split the life into stages, before and after the first failure?
    problems: [own-warm-standby]
    also:
      - should I divide the life into two stages or phases
    answer: >-
      Two stages work well for the mean life. In the first, both transmitters are good, and a failure of either comes at
      the sum of the running and waiting rates. In the second, the one that is left runs alone, at the running rate.
      Each stage lasts on average one over its rate, so add the two.
