format: 1
questions:
  - ask: Why can't I just add the reliabilities of parallel units?
    also:
      - either one works so do I plus them
      - my sum is bigger than 1, over 100 percent
      - doesn't or mean add
      - do two units double the reliability
    answer: >-
      Adding counts more than once the cases in which several units work, and can give more than 1. Probabilities can be
      added only for events that cannot happen together, and parallel units can all work at once. If they are
      independent, multiply their probabilities of failure, and take the product from 1.
  - ask: Why don't I multiply the reliabilities, as I do in series?
    also:
      - do I times the two numbers together
      - what is the difference between series and parallel
      - which things get multiplied when one is enough
      - why multiply the probabilities of failure and not the reliabilities
    answer: >-
      The product of the reliabilities is the chance that *all* the independent units work, which is more than a
      parallel system needs. It also works when some have failed, provided that one is left. It fails only if every unit
      fails, so for independent units you multiply the probabilities of failure.
  - ask: Why do I subtract from 1 twice?
    also:
      - where does the one minus come from
      - why start from the chance of failing
      - I multiplied the failure probabilities, am I finished
      - how do I find at least one works
    answer: >-
      The first subtraction turns each unit's reliability into its probability of failure. For independent units, the
      product of those is the probability that all fail, which is the only way to lose the system. The second
      subtraction turns that back into the system's reliability. Leave it out if the question asks for the probability
      of failure.
  - ask: How can the system be more reliable than its best unit?
    also:
      - why not just take the highest or biggest number
      - my answer is larger than both, is that wrong
      - does the weaker one drag it down, should I average
    answer: >-
      Whenever the best unit fails, there is still a chance that another is working, and that adds to the system's
      reliability. So even a poor unit helps, provided that it does no harm to the others. As a check, a parallel
      system's reliability must lie between that of its best unit and 1.
  - ask: How do I know that units are in parallel?
    also:
      - what does either can do the job alone mean
      - one is enough, which formula is that
      - what does side by side or redundant tell me
    answer: >-
      Ask whether the job still gets done when only one unit is left, whichever it is. If so, and all the units run from
      the start, they are in parallel. The usual wording is "either will do" or "one is enough". If a spare waits
      switched off until it is needed, that is standby, which has its own formulas.
  - ask: Can I add the failure rates of units in parallel?
    also:
      - do I sum the lambdas or multiply them
      - what is the combined rate of the pair
      - is it like resistors in parallel
      - can I halve or average the rate
      - why can't I just add the lambdas
      - can I add up the rates like in series
    answer: >-
      The sum of the rates tells you only how soon the *first* failure comes, and a parallel system survives that. The
      system has no constant failure rate, so no single $lambda$ can stand for it. For independent units with constant
      rates, find each one's reliability $exp(-lambda*t)$, and combine those probabilities.
  - ask: Why don't two units in parallel last twice as long as one?
    also:
      - can I add the MTTFs or multiply the mean life by the number of units
      - why isn't the average lifetime doubled or tripled
      - why does an extra unit add so little life
    answer: >-
      They run at the same time, so the second is using up its life alongside the first, and may even fail before it.
      The system lasts as long as the longer of the two lives, and not for their sum. Mean lives add only when a spare
      waits unharmed and takes over without fail, as in ideal cold standby.
  - ask: How do I find the mean life of units in parallel?
    also:
      - where do the fractions in the MTTF formula come from
      - is the average time to failure one over lambda
      - why is there a half in the mean life
      - sum of 1 over j
    answer: >-
      Add up the mean waits between failures, if the units are identical and independent, have a constant rate $lambda$,
      and are not repaired. While $j$ of them run, any one may fail, so the mean wait is $1/(j*lambda)$. Take one such
      term for each $j$, from all the units down to the last. For unlike units, integrate $R_s(t)$ from 0 to infinity.
  - ask: I have a failure rate and no reliability, so what goes into the parallel formula?
    also:
      - do I do one minus lambda
      - how do I turn the rate and the hours into a probability
      - chance that a single one has broken by then
      - do I work out one of them first and then do the parallel step
      - what is the first step with a rate
    answer: >-
      Turn the rate into a probability first. A unit with the constant rate $lambda$ survives the time $t$ with the
      probability $exp(-lambda*t)$, and fails with the probability $1 - exp(-lambda*t)$. The rate itself is not a
      probability, so never take it from 1. Check that the rate and the time use the same unit.
  - ask: Must the units fail at the same moment for the system to fail?
    also:
      - what if they break at different times
      - does it matter which dies first
      - is the broken one fixed or replaced
    answer: >-
      The units need not fail at the same moment. If nothing is repaired, a unit that has failed stays failed, and the
      system stops when the last one goes. "All have failed by the time $t$" covers every order and every spacing of the
      failures, so the parallel formula needs no separate cases for them. With repair, the system is down only while all
      its units are down together.
  - ask: Does the surviving unit work harder after the other fails?
    also:
      - does the rate change when only one is left
      - do they share the load
      - why must they be independent, what if the same thing breaks both
    answer: >-
      If the units are said to be independent, each keeps its own chances whatever happens to the other, and that is why
      the probabilities of failure multiply. Real units may share a load, or a cause of failure such as a power cut. If
      a statement describes either, the plain parallel formula promises too much.
  - ask: What is an element, and what do its numbers mean?
    problems: [ch52-parallel]
    also:
      - are the numbers chances of working or of failing
      - is an element the same as a component
      - no time or failure rate is given
    answer: >-
      An element is simply a unit or component, such as a pump. Each number is the probability that the element *works*
      for as long as the job takes, so 1 minus it is the probability that the element fails. The time is already
      included, and you need no failure rate.
  - ask: Is the chance that the job gets done the same as the reliability?
    problems: [ch52-parallel]
    also:
      - what does how likely ask for
      - does it count if both work
      - does either mean exactly one or at least one
    answer: >-
      The chance that the job gets done is the reliability of the two elements taken together. "Either" means at least
      one, so the job is done if the first works, if the second works, or if both do. Only one case is left over, in
      which both fail, and it is quickest to find that one first.
  - ask: Which of the two elements is actually used?
    problems: [ch52-parallel]
    also:
      - do I pick one of them at random, fifty fifty
      - which goes first and which is the backup
      - are both running at the same time or does one wait
    answer: >-
      Both are used at once, and nobody has to choose between them. The job is done as long as at least one of them
      works. So do not weight them by a half each, and do not worry about their order, which makes no difference to the
      result.
  - ask: What do the boxes and the end circles in the diagram mean?
    problems: [ch52-parallel, ch52-9, notes-parallel, sec3-parallel]
    also:
      - what are the small dots at the ends of the drawing
      - how do I read the picture
    answer: >-
      The two small circles are just the start and the end, and each box is a unit that may work or fail. The system
      works if you can get from one circle to the other through a working box. The circles and the lines never fail, so
      they add nothing to the calculation.
  - ask: Is the failure rate for each of the three, or for all together?
    problems: [ch52-9, notes-parallel]
    also:
      - do I multiply or divide lambda by 3
      - do I cube the reliability or the chance of failing
    answer: >-
      It is for each one separately: the three are identical, and all run from the start. Use the rate as it stands to
      find the probability that one of them has failed by the given time. The system is down only if that has happened
      to all three, so it is this probability that you cube.
  - ask: How does a single element's mean life differ from the system's?
    problems: [ch52-9]
    also:
      - why is MTTF asked twice
      - average life of just one on its own
      - does the mission time go into the mean time to failure
      - how is this different from the previous part
    answer: >-
      The single element has no backup, so its mean life is just the reciprocal of its constant failure rate. The system
      goes on until the last of its three elements fails, so its mean life is longer. Neither mean depends on the number
      of hours for which you found the reliability.
  - ask: Why is the wait for the first failure shorter when three are running?
    problems: [ch52-9, notes-parallel]
    also:
      - why 3 lambda and then 2 lambda
      - do the survivors start again as new after one breaks
      - how many terms do I add for the mean
    answer: >-
      Any of the three may be the one to fail, so failures come three times as often as they do for one alone. With a
      constant rate the survivors are as good as new, so the next wait depends only on how many are left. Count one wait
      for each failure, up to the one that stops the system.
  - ask: What are "like elements"?
    problems: [ch52-9]
    also:
      - what does like elements run at once mean
      - does like mean identical
    answer: >-
      "Like" means alike, or identical, and an element is simply a unit or component. So the three are of the same kind,
      and each has the same failure rate. "Run at once" means that all three are switched on from the start.
  - ask: Does a rate times a time of 1 or more make failure certain?
    problems: [ch52-9, sec3-parallel]
    also:
      - I multiply the rate by the hours and get 1, so don't they all fail
      - doesn't that mean they must fail
    answer: >-
      Failure is not certain, because the rate times the time is not a probability. It is the average number of failures
      that you would see if each failed unit were replaced at once. Some runs would have several, and others none. One
      unit survives with the probability $exp(-lambda*t)$, which is above zero for any time.
  - ask: Do three elements last three times as long as one?
    problems: [ch52-9, notes-parallel]
    also:
      - so is it 3 times as long
      - can I triple the mean life
    answer: >-
      Three in parallel last less than three times as long on average, because they all run at once and use up their
      lives together. The system lasts as long as the longest of the three lives, and not for their sum. Add the mean
      waits for the first failure, the second and the third.
  - ask: What do I do with the "per 1000 hours"?
    problems: [sec3-parallel]
    also:
      - convert the rates to per hour
      - is 1000 the time t
      - do I divide by a thousand
    answer: >-
      Divide each rate by 1000 to put it per hour, since $t$ is to be in hours. A rate counts the failures expected in a
      given running time, so unlike a probability it can exceed 1. Those hours belong to the rate's unit, and the length
      of the mission is a separate figure.
  - ask: How do I combine two components whose rates differ?
    problems: [sec3-parallel]
    also:
      - A and B have different lambdas, which do I use
      - can I square when they are not the same
      - can I take the mean of the two rates
    answer: >-
      Use each rate for its own component, and do not average them. Write the probability that A has failed by the time
      $t$, and then the probability that B has. Multiply those two different expressions where you would have squared
      for a like pair, and turn the result back into a reliability.
  - ask: What do I put for t in the reliability function?
    problems: [sec3-parallel, notes-parallel]
    also:
      - do they want a formula or a number
      - no time is given
    answer: >-
      Leave $t$ as a letter, because a reliability function is a formula that holds for every time. You may keep the
      brackets or multiply them out, since both forms are the same function. As a check, it should give 1 at $t = 0$,
      and fall towards 0 as $t$ grows.
  - ask: Must I multiply out the brackets in the reliability function?
    problems: [sec3-parallel, notes-parallel]
    also:
      - can I leave the formula unsimplified
      - do I have to expand the bracket or can I leave it
      - must I simplify my expression
    answer: >-
      You may leave the brackets as they are, since any equivalent form of the function is accepted. Multiplying out is
      useful only when you want to integrate the function, as for a mean life.
  - ask: How can a failure rate be more than 1?
    problems: [sec3-parallel]
    also:
      - I thought a rate can't go over 1
      - is the rate a probability
    answer: >-
      A rate is not a probability, so it can exceed 1. It counts the failures expected in a stated amount of running
      time, if each failed unit is replaced, and its size depends on the time that you choose. Divide each rate by 1000
      to put it per hour.
  - ask: What is alpha, and how do I start with no numbers?
    problems: [notes-parallel]
    also:
      - is alpha the same as lambda
      - what does derive mean, only letters are given
      - what is the Greek a symbol
    answer: >-
      The letter $alpha$ is each component's constant failure rate, which is more often written $lambda$. Your answers
      will be formulas that contain it. Start by writing the probability that one component has failed by the time $t$,
      and then take the same steps as you would with numbers.
  - ask: How do I integrate a bracket that is cubed?
    problems: [notes-parallel]
    also:
      - how to expand the cube with exponentials
      - my integral of 1 goes to infinity
      - what is e to the minus alpha t squared
    answer: >-
      Multiply it out first, with a rule such as $(x - y)^3 = x^3 - 3*x^2*y + 3*x*y^2 - y^3$. Raising an exponential to
      a power multiplies its exponent by that power. Collect the terms before you integrate: a reliability falls to 0,
      so a constant that is left over shows a slip. Each exponential $exp(-c*t)$ has the area $1/c$ from 0 to infinity.
  - ask: Which probability belongs to one sensor, and which is the target?
    problems: [own-units-needed]
    also:
      - what is a flame sensor, is detecting the same as reliability
      - what does one alarm is enough mean
      - which number is p
      - what does missed mean
    answer: >-
      The smaller one is the chance that a single sensor notices a fire, and plays the part of its reliability. The
      larger one is the target for all the sensors together. A fire is missed only if no sensor notices it, so the
      sensors are in parallel. Take each figure from 1 to get a chance of missing.
  - ask: How do I find the number of sensors, when it is in the exponent?
    problems: [own-units-needed]
    also:
      - how to solve for n with logs
      - can I use trial and error
      - can I divide the target by one sensor's probability
      - ln or log base 10, both are negative
      - is there a formula for how many or do I keep guessing until it works
      - keep trying numbers
    answer: >-
      Take logarithms, which bring an exponent down: $ln(q^n) = n*ln(q)$, where $q$ is one sensor's chance of a miss.
      Set $q^n$ equal to the greatest chance of a miss that is allowed. Both logarithms are negative, so $n$ is
      positive, and any base will do. Trying one sensor, then two and so on also works.
  - ask: Do I round the number of sensors up or to the nearest?
    problems: [own-units-needed]
    also:
      - I got a decimal, not a whole number
      - can I round down if it is close
      - fraction of a sensor
    answer: >-
      Always round up, however small the fraction. The target says "at least", and the whole number below your result
      would fall short of it. Check by working out the detection probability with your number of sensors, and with one
      fewer.
  - ask: Isn't the chance of a missed fire just 1 minus the target?
    problems: [own-units-needed]
    also:
      - why is the miss probability different from the requirement
      - do I use the rounded n or the decimal
      - with that many, chance that nobody detects it
      - is it just the allowed figure from the question
    answer: >-
      One minus the target is only the greatest chance of a miss that is allowed. You fit a whole number of sensors, so
      they do somewhat better than the target. Use that whole number, and find the probability that every one of those
      sensors misses the fire.
  - ask: Why can't I add the sensors' probabilities until they pass the target?
    problems: [own-units-needed]
    also:
      - isn't two sensors enough, the sum is already over 1
      - wouldn't 2 be enough if I add them
    answer: >-
      Adding counts a fire more than once when several sensors detect it, which is why the sum can pass 1. There is
      always some chance that every sensor misses. Multiply the sensors' chances of a miss, and compare that with the
      greatest chance of a miss that the target allows.
