format: 1
questions:
  - ask: Which number is k, and which is n?
    also:
      - is k how many work or how many fail
      - how many are allowed to break
      - what does needs two of them mean
      - what are n and k in the binomial formula
    answer: >-
      The total number of units is $n$, and the least number that must *work* is $k$. So the system survives up to
      $n - k$ failures, and is lost at the next one. For example, a system that needs 5 of its 7 units has $k = 5$ and
      $n = 7$, and survives two failures.
  - ask: Does "needs k" mean exactly k or at least k?
    also:
      - do I include the case where all of them work
      - why add more than one term
      - what if more are running than required
      - which cases do I sum
    answer: >-
      It means at least $k$, because a system does not fail by having more working units than it needs. Find the
      probability that exactly $k$ work, then that exactly one more does, and so on up to all $n$. No two of those cases
      can happen together, so add their probabilities.
  - ask: Why can't I just multiply the reliabilities of the units that are needed?
    also:
      - isn't it simply p to the power k
      - why not square or cube it and ignore the extra one
      - can I times the best ones together
      - it needs three so why not just p cubed
    answer: >-
      That gives the chance that one particular set of units works, and takes no account of the spare ones. The system
      also works when one of that set fails and another unit makes up the number. So the product is too small, and you
      must count every way of having enough units working.
  - ask: Why is it neither series nor parallel?
    also:
      - the picture looks parallel, can I use one minus all fail
      - what is the needed bubble in the diagram
      - which formula when some but not all are required
    answer: >-
      A parallel system needs just one unit, and a series system needs them all. When the number needed lies between,
      the parallel formula gives too much and the series formula too little. A block diagram shows the units side by
      side, followed by a label that says how many are needed. That label is a rule, and not a unit that can fail.
  - ask: Where does the whole number in front of each term come from?
    also:
      - why times by the number of combinations
      - how do I work out n choose k or nCr
      - what is the binomial coefficient for
      - does it matter which ones work
    answer: >-
      It counts the ways of choosing which units are the working ones. For identical, independent units, each way has
      the same probability, so you find one and multiply by the count. The count is
      $factorial(n)/(factorial(j)*factorial(n - j))$ for $j$ working units, or nCr on a calculator. For example, 5 units
      can be chosen from 7 in 21 ways.
  - ask: Why do I multiply by 1 - p for the other units?
    also:
      - why include the chance of the broken one
      - which power goes on p and which on q
      - what is the one minus bit for
    answer: >-
      "Exactly $j$ work" says two things: that $j$ units work, and that the other $n - j$ have failed. For independent
      units, each working one gives its reliability $p$ as a factor, and each failed one a factor $1 - p$. Without those
      last factors the cases would overlap, and could not be added. Check that the two powers add up to $n$.
  - ask: When do I add, and when do I multiply?
    also:
      - plus or times between the cases
      - do I sum the terms or take their product
    answer: >-
      Multiply within a case, and add between cases. One case says what every unit does, such as "the first works and
      the second fails and so on", and the probabilities of independent units multiply. Different cases cannot happen
      together, so their probabilities add.
  - ask: Can I count the failures instead of the working units?
    also:
      - is it quicker to do one minus the bad cases
      - can I use the complement
      - how do I find the probability that too few are left
    answer: >-
      You may count either. The system is down when fewer than $k$ units work, so add the probabilities of those cases,
      including the one in which none works. That sum is the probability of failure, and 1 minus it is the reliability.
      Both ways give the same result, so choose the one with fewer terms.
  - ask: Can I use the binomial formula if the units differ?
    also:
      - the reliabilities are not the same, which is p
      - can I take the average of the three
      - unequal probabilities
    answer: >-
      The binomial formula needs the same reliability $p$ for every unit, and an average $p$ does not give the exact
      result. List each way in which enough units work. If they are independent, multiply the reliabilities of the
      working units by the probabilities of failure of the others, and then add up the ways.
  - ask: Isn't the reliability just k divided by n times that of one unit?
    also:
      - can I use the fraction that is needed, like two thirds
      - can I multiply p by the number of units
      - on average enough are working so isn't it certain
    answer: >-
      The fraction $k/n$ only describes the design, and $n*p$ is only the average number of units that work. Neither
      says how often the number working falls below $k$. For that you need the probability of each possible number,
      which for identical, independent units comes from the binomial formula.
  - ask: What does "available whatever the others do" mean?
    problems: [own-generators]
    also:
      - is availability the same as reliability, do I need MTTR
      - what are like generators
      - are they independent
      - no time is given
    answer: >-
      It means that the generators are independent, and that each has the same probability of being able to run when it
      is wanted. Use that probability as $p$, just as you would a reliability. You need no time, failure rate or repair
      time.
  - ask: What does it mean for the load to be met?
    problems: [own-generators]
    also:
      - what is the daytime load
      - how much power does the island use
      - must particular generators be running
    answer: >-
      The load is the island's demand for electricity, and it is met if enough generators are available to supply it.
      The generators are alike, so it does not matter which ones they are. You need no figure for the power, only the
      number of generators that is needed at that time of day.
  - ask: What changes between the day and the night?
    problems: [own-generators]
    also:
      - do I need three plus two generators
      - the diagram only shows the day
      - can I reuse my daytime answer
      - should the night be higher or lower
    answer: >-
      Only the number needed changes, and the same four generators serve at both times. These are two separate
      questions, and the diagram shows the daytime one. Every case that meets the daytime load also meets the night
      load, so start from your daytime result and add the cases that are enough only at night.
  - ask: How does the vote work, and can it fail by itself?
    problems: [own-voting, own-tmr]
    also:
      - what does majority voting do
      - why isn't one working enough
      - how do computers vote
    answer: >-
      The three outputs are compared, and the one on which at least two agree is used. So one faulty unit is outvoted,
      but a single good unit cannot be told from two faulty ones. The device that compares them is the voter, shown as
      "2 needed" in the diagram. Take it to be perfect, so that it adds no factor.
  - ask: What is the reactor's level, and what do A, B and C stand for?
    problems: [own-voting]
    also:
      - what does measured in three ways mean
      - are the numbers the readings
      - what does it mean for the vote to be right
    answer: >-
      The level is the height of the liquid in the reactor's vessel, and three different instruments measure it. The
      numbers are not their readings, but the probabilities that each instrument works. The vote is right whenever at
      least two of them work, so that is the event whose probability you need.
  - ask: Can I just add up the three pairs, or put them in parallel?
    problems: [own-voting]
    also:
      - why not AB plus AC plus BC
      - my sum is greater than 1
      - treat each two instruments as a route
    answer: >-
      Both ways give too much. When all three instruments work, all three pairs work, so adding the pairs counts that
      case three times. Nor are the pairs independent, since any two share an instrument, so the parallel rule is wrong
      as well. Use cases that say what all three instruments do, because those cannot overlap.
  - ask: What do I do when A is known to have failed?
    problems: [own-voting]
    also:
      - do I multiply by the chance that A broke
      - is one of the remaining two enough now
      - given that an instrument is dead
      - do I put A = 0 in the same formula
      - set A to zero
    answer: >-
      Treat the failure as a fact, which is the same as putting $A = 0$ into your earlier working. The given reliability
      of A is no longer used. The other instruments are independent of A, and keep their reliabilities. The vote still
      needs two that work, so ask what that now demands of B and C.
  - ask: How do I list the cases in which the vote is right?
    problems: [own-voting]
    also:
      - help me list the cases
      - which combinations or ways count
    answer: >-
      Write down every way in which A, B and C can each work or fail, which makes eight. Keep those in which at least
      two work. For each, multiply the reliabilities of the working instruments by the probability of failure of any
      that has failed. The cases cannot overlap, so add them.
  - ask: How do I get one computer's reliability from its mean life?
    problems: [own-tmr]
    also:
      - what is p, I only have hours
      - which number is the mean and which the mission
      - how do I find lambda from the average
      - I have a mean and not a probability, what do I use for p
    answer: >-
      An exponential life has a constant failure rate $lambda$, which is one over its mean. So one computer survives the
      mission with the probability $p = exp(-lambda*t)$, where $t$ is the length of the mission. Work out that $p$
      first, and then use it in the rule for two out of three.
  - ask: Why isn't the probe's mean life two or three times one computer's?
    problems: [own-tmr]
    also:
      - how do I find the MTTF with voting
      - can I add the average lives
      - my mean time to failure looks too short
      - shouldn't they just last three times the hours
      - multiply the mean by three
      - my MTTF came out less than one computer's
    answer: >-
      The computers all run at once, and the probe is lost at the second failure, so their lives do not add. While $j$
      computers are running, the mean wait for the next failure is one computer's mean life divided by $j$. Add the
      waits up to the failure that stops the probe, and no further.
  - ask: How could one computer ever be more reliable than three?
    problems: [own-tmr]
    also:
      - surely redundancy is always better
      - how do I find the crossover time where they are equal
      - beyond what mission time, how do I solve for t
    answer: >-
      The vote needs two survivors, whereas a lone computer needs only itself, and on a long enough mission two
      survivors are the less likely. Write the probe's reliability in terms of one computer's reliability $p$, and set
      it equal to $p$. Take the solution strictly between 0 and 1, and turn it into a time through $p = exp(-lambda*t)$.
  - ask: What is the voter, and where is it in the diagram?
    problems: [own-tmr, own-voting]
    also:
      - what's the voter
      - I don't see the voter in the picture
    answer: >-
      The voter is the device that compares the three outputs, and passes on the one on which at least two agree. It has
      no box of its own, and is shown only by the label "2 needed". It is taken never to fail, so it adds no factor to
      the reliability.
