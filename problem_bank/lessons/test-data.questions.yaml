format: 1
questions:
  - ask: Do I divide by all the units, or only by the survivors?
    also:
      - which number goes on the bottom
      - denominator is the original total or those left
      - difference between density and hazard from counts
    answer: >-
      In a test with no withdrawals, the reliability and the failure density are shares of all the $N$ units that
      started. The hazard rate is then a share of the $N_s$ units still working at the start of the interval, and a
      chance for a unit known to be working also divides by the survivors. If units were withdrawn, use the Kaplan-Meier
      estimate, which divides by the number still on test just before each failure.
  - ask: Why do I divide by the width of the interval?
    problems: [own-test-counts, own-grouped-lives]
    also:
      - why is it per hour
      - isn't it just the fraction that failed
      - why divide by the time as well
    answer: >-
      A density and a hazard rate are both rates, so they are measured per unit of time. The fraction that fails in an
      interval depends on how long you watch, and dividing by the width $w$ allows for that. Use the length of the
      interval, and not the age at which it starts or ends.
  - ask: Why is it called an estimate?
    also:
      - is the answer exact or a guess
      - what does estimate mean, do I round roughly
      - is this the true value
    answer: >-
      It is calculated from a sample, and another sample of the same product would give a somewhat different result. The
      true value belongs to the whole population, which we cannot test. The word does not invite a guess: calculate from
      the data as carefully as usual.
  - ask: Why not use the exponential formula on the test results?
    also:
      - do I need e to the minus lambda t
      - no distribution or failure rate is given
      - which distribution do I assume
    answer: >-
      The formula $exp(-lambda*t)$ assumes a constant failure rate, which test results need not follow. A fraction that
      survived, or an average of lives, can be found from the data with no such assumption. Use a life distribution only
      when the question states one or asks you to fit one.
  - ask: Do I divide the running time by the failures, or the other way round?
    also:
      - which goes on top, hours or breakdowns
      - do I flip it
      - mean time versus failure rate
    answer: >-
      For a mean time, divide the total running time $T$ by the number of failures $r$, which gives hours per failure.
      For an average failure rate, divide $r$ by $T$, which gives failures per hour. The ratio $T/r$ estimates a mean
      life only if every unit was run until it failed, or the rate is constant.
  - ask: What is the difference between MTBF and MTTF?
    also:
      - between failures or to failure
      - are mtbf and mttf the same thing
      - which mean do I use for repaired equipment
    answer: >-
      The mean time to failure (MTTF) is the average life of units that fail once and are then discarded. The mean time
      between failures (MTBF) is the average running time from one failure to the next, for equipment that is repaired.
      Both are estimated by dividing the total running time by the number of failures, if every unit has failed or the
      rate is constant.
  - ask: When may I simply average the lives?
    also:
      - can I just add them up and divide
      - is the mean the ordinary average
      - average of the failure times
    answer: >-
      You may when every unit was run until it failed, because you then know every life. If some were still working when
      the record ended, their lives are longer than the times recorded. Averaging those times as if they were lives then
      makes the mean too low.
  - ask: How do I find the number of survivors at a given time?
    also:
      - how many are left or still working
      - how many are at risk
      - how many remain at the start of the interval
    answer: >-
      Start from the number put on test, and subtract all that have failed up to that time. Do not subtract those that
      fail later. If units were withdrawn while still working, subtract those that have already left as well, to get the
      number still at risk.
  - ask: Why can I not ignore the units that were withdrawn?
    also:
      - throw away the ones taken off still working
      - do removed units count as failed
      - what do I do with censored or suspended times
    answer: >-
      A withdrawn unit shows that one life was longer than its time on test, and that is evidence too. Dropping it, or
      calling it a failure, tends to make the product look worse than it is. Count it among the units at risk until it
      leaves, and then take it out of that count without recording a failure.
  - ask: Is the reliability the fraction that failed or the fraction that survived?
    also:
      - do I use the dead ones or the working ones
      - failed over total
      - do I need one minus
      - the ones that burnt out or died, or the ones still going
      - is reliability just the failures out of the total
    answer: >-
      The reliability is estimated by the fraction that survived. If no unit was withdrawn or replaced, divide the
      number still working at the time asked about by the number that started. The fraction that failed estimates the
      probability of failure, and the two fractions add up to 1. A lower confidence bound on the reliability is smaller
      than this estimate, and needs a calculation of its own.
  - ask: How can one unit fail several times?
    problems: [ch52-mtbf]
    also:
      - what does repairable mean
      - it broke down more than once
      - is it one machine or many
    answer: >-
      It is repaired after each breakdown and put back to work, which is what repairable means. Its log therefore holds
      several spells of running, with a breakdown between one and the next. The mean time between failures is the
      running time that it gives, on average, for each breakdown.
  - ask: Do I need the times at which the breakdowns happened?
    problems: [ch52-mtbf]
    also:
      - the log does not say when each one failed
      - were the failures evenly spaced
      - is there enough information
    answer: >-
      The estimate uses only the total running time and the number of breakdowns, however unevenly they were spaced. It
      is an average, so it does not say that the unit fails at regular intervals. Share the running time among the
      breakdowns.
  - ask: Should I divide by one less than the number of breakdowns?
    problems: [ch52-mtbf]
    also:
      - there is one fewer gap between the failures
      - n minus one or n
      - do I count the intervals
    answer: >-
      Divide by the full number of breakdowns. The running time covers the whole log, including the spells before the
      first breakdown and after the last. It is not only the time from the first breakdown to the last one.
  - ask: Do I subtract the time spent on repairs?
    problems: [ch52-mtbf]
    also:
      - repair time is not given
      - what about downtime
      - what does hours of running mean
    answer: >-
      Nothing has to be subtracted. The log gives hours of running, so the time for which the unit stood waiting or
      under repair is already left out. That is the time that the mean time between failures needs, and you can use it
      as it stands.
  - ask: Is the MTBF the breakdowns divided by the hours?
    problems: [ch52-mtbf]
    also:
      - is it just one number divided by the other
      - which do I divide by which
    answer: >-
      Breakdowns divided by hours is the failure rate, in failures per hour. The mean time between failures is a time,
      in hours per failure, so it is the other way up. Share the running time among the breakdowns.
  - ask: What do I write if my result is a round number?
    problems: [ch52-mtbf, own-sample-mean]
    also:
      - significant digits or figures for a whole number
      - do I need trailing zeros
    answer: >-
      Write the round number as it is. Significant digits matter only when you have to round, and an exact result needs
      no rounding. You need not add a decimal point or extra zeros.
  - ask: What do the listed hours of the belts stand for?
    problems: [own-sample-mean]
    also:
      - what is a drive belt, what does snapped mean
      - are the times cumulative, do I take the differences
      - which number in the list do I use
    answer: >-
      Each number is the whole life of one belt, from the start of its running until it broke. A drive belt is a loop
      that carries motion from one pulley to another. The lives are separate, so use all of them as they stand, and take
      no differences between them.
  - ask: Is the mean life the middle value of the list?
    problems: [own-sample-mean]
    also:
      - can I take the one in the centre
      - halfway between the shortest and longest
      - mean or median of the belts
    answer: >-
      The middle of the ordered list estimates the median, which usually differs from the mean. The mean uses the size
      of every life. Add all the lives to get the total running time, and share it equally among the belts.
  - ask: What does a rate per 1000 hours mean?
    problems: [own-sample-mean]
    also:
      - do I multiply or divide by a thousand
      - convert per hour to per thousand hours
      - why is my rate so tiny
    answer: >-
      It is the number of failures to expect in 1000 hours of running. That is 1000 times the number to expect in one
      hour, so find the rate per hour and multiply it by 1000. For example, 0.03 per hour is 30 per 1000 hours.
  - ask: Can I average one over each life to get the failure rate?
    problems: [own-sample-mean]
    also:
      - flip each time and take the mean
      - rate for each belt separately
      - how do I get the average rate
    answer: >-
      The average failure rate is the total number of failures over the total running time, so that every hour of
      running has the same weight. Averaging the reciprocals gives too much weight to the short lives. Take the
      reciprocal of the mean life instead, and convert it to the unit asked for.
  - ask: Is the mean time to failure just the ordinary average?
    problems: [own-sample-mean]
    also:
      - do I just average them
      - is it the normal average or a special formula
      - add them up and divide
    answer: >-
      The mean time to failure is estimated by the ordinary average when every unit has been run until it failed, as
      these belts were. No special formula is needed. Add the lives, and divide by the number of belts.
  - ask: Do I divide the sum by n or by n minus 1?
    problems: [own-sample-mean]
    also:
      - divide by one less, as in statistics class
      - subtract one from the number of belts
    answer: >-
      Divide the sum by the full number of belts. The divisor $n - 1$ belongs to the sample variance, where it allows
      for the mean having been estimated from the same data. A mean needs no such correction.
  - ask: Which of the two counts of burnt-out lamps do I use?
    problems: [own-test-counts]
    also:
      - do I add the lamps that die later
      - what do I do with the second group
      - do the extra failures matter for the reliability
    answer: >-
      The first count is all the failures up to the stated age, so it fixes how many lamps survive to that age. The
      second is the failures in the interval that follows. It plays no part in the reliability at the stated age, but it
      is the count $m$ for both the density and the hazard rate.
  - ask: What do lit together, burnt out and burning mean?
    problems: [own-test-counts]
    also:
      - is a burning lamp working or failed
      - are dead bulbs replaced
      - are the lamps connected to each other
    answer: >-
      Lit together means that all the lamps are switched on at the same moment, so they always have the same age. A lamp
      that is burning is working, and one that has burnt out has failed. None is replaced, and the failure of one does
      not put out the others.
  - ask: Which time is the width of the interval for the lamps?
    problems: [own-test-counts]
    also:
      - which hours do I divide by
      - what does the next hours mean
      - do I add the two times
    answer: >-
      The width is the length of the further period, which the statement introduces with "in the next". The other time
      is the age at which that period begins. The density and the hazard rate describe only the further period, so
      divide by its length alone.
  - ask: What are the lamps that burn out later for?
    problems: [own-test-counts]
    also:
      - what am I supposed to do with the ones that burn out next
      - what do I do with so many more
      - why is the second count given
    answer: >-
      The later failures are for the density and the hazard rate, which describe the interval in which they fall. Those
      lamps were still burning at the first age, so they count as survivors in the reliability at that age.
  - ask: How can counts of lamps give a probability?
    problems: [own-test-counts]
    also:
      - I have only numbers of lamps, how do I obtain a probability
      - chance from a count
    answer: >-
      A probability is estimated by the fraction of a sample for which the event happened. The lamps are alike, so the
      share of them that survive to an age estimates the chance that any one lamp will. Find what fraction of the
      original lamps are still burning.
  - ask: How does the hazard rate differ from the density of the lamps?
    problems: [own-test-counts]
    also:
      - what is different between this and the density I just did
      - do I divide by all the lamps or by those left
    answer: >-
      Both count the same failures per hour, but as shares of different groups. For the density, divide the interval's
      failures by all the lamps that started the test. For the hazard rate, divide by only those still burning when the
      interval starts. Then divide either by the interval's width.
  - ask: How do I read the table of the solenoids?
    problems: [own-grouped-lives]
    also:
      - what is a solenoid
      - are the failures cumulative
      - which row is the fourth interval
    answer: >-
      Each row gives the number that failed within that interval alone, so the column adds up to all the solenoids
      tested. Count the rows from the top to find an interval. A solenoid is a coil that moves a plunger when current
      flows, but only the counts matter.
  - ask: Which solenoids are working at the start of an interval?
    problems: [own-grouped-lives]
    also:
      - do I subtract the failures in the fourth row too
      - survivors are not in the table
      - start or end of the interval
    answer: >-
      They are all the solenoids except those that failed in the earlier rows. The ones that fail during the interval
      were still working at its start, so they are included. As a check, add the failures in that row and in every later
      row, which must give the same number.
  - ask: Why not divide by all the solenoids when one is known to be working?
    problems: [own-grouped-lives]
    also:
      - chance it is still working later
      - given that it has survived so far
      - which counts do I use for the two ages
    answer: >-
      The solenoids that failed before the first age are no longer like the one in question, so they must be left out.
      Count those working at the first age, and then count how many of them are still working at the second. The
      estimate is the second count as a share of the first.
  - ask: Why is each failure placed at the middle of its interval?
    problems: [own-grouped-lives]
    also:
      - why the midpoint and not the end
      - exact failure times are unknown
      - how do I get the mean from grouped data
    answer: >-
      The checks show only that a failure came somewhere within the interval. Its start would make every life too short,
      and its end would make them too long, so the middle is a fair compromise. Multiply each middle by the number of
      failures in its row, add the products, and divide by the number of solenoids.
  - ask: What do I divide the interval's failures by, for the hazard rate?
    problems: [own-grouped-lives]
    also:
      - do I divide by N or by how many are left
      - where is w used
      - why not just divide by the total in the fourth interval
    answer: >-
      Divide by the number of solenoids still working at the start of the interval, and then by its width $w$. Those
      that failed earlier are no longer at risk, so the original number $N$ is too large. Dividing by $w$ turns the
      share that fail into a rate per hour.
  - ask: How many gearboxes were in the trial?
    problems: [own-kaplan-meier]
    also:
      - the total number is not given
      - what is n at the start
      - what are the two lists of times
    answer: >-
      Count the times in both lists, because each time belongs to one gearbox. The first list has those that failed, and
      the second has those taken off while still working. All of them are at risk at the start. Merge the lists in order
      of time, and mark which entries are failures.
  - ask: Why are the fractions multiplied in the Kaplan-Meier estimate?
    problems: [own-kaplan-meier]
    also:
      - do I add or times the fractions
      - why a product
    answer: >-
      To reach an age, a gearbox must get past each failure time before it in turn. Each fraction estimates the chance
      of getting past one of them, given survival so far, and such chances multiply. A single count of survivors will
      not do, because we do not know what became of the gearboxes taken off.
  - ask: What do I do if no gearbox failed at the time asked about?
    problems: [own-kaplan-meier]
    also:
      - my time is not in the list
      - do I interpolate between failures
      - why is the curve a staircase of flat steps
    answer: >-
      Use the value after the last failure before that time, and do not interpolate. The estimate drops only at a
      failure, and stays level until the next one. A withdrawal causes no drop, but it reduces the number at risk at
      every later failure.
  - ask: Why does it matter why the gearboxes were taken off?
    problems: [own-kaplan-meier]
    also:
      - nothing to do with their condition
      - why remove a working gearbox
      - reason for withdrawal
    answer: >-
      The method lets the gearboxes that stay on test stand for those that left. That is fair if they left for an
      unrelated reason, such as the test rig being needed elsewhere. If they were removed because they seemed about to
      fail, the estimate would be too high.
  - ask: How do I allow for the hours that a gearbox has already run?
    problems: [own-kaplan-meier]
    also:
      - chance of reaching a later age for a used gearbox
      - do I subtract the two times
      - conditional from the curve
      - do I start the table over again from its present age
    answer: >-
      Find the Kaplan-Meier reliability at the later age, and divide it by the reliability at the present age. That
      leaves only the drops in the curve between the two ages. Do not read the curve at the difference of the ages,
      because that would treat the gearbox as new.
  - ask: Is the median simply the middle failure time?
    problems: [own-kaplan-meier]
    also:
      - the curve never equals exactly one half
      - how do I find the median from the steps
      - centre of the list
    answer: >-
      The median need not be the middle of the list of failures, because that list takes no account of the gearboxes
      that were taken off. Work out the estimate after each failure in turn. Stop at the first failure time at which it
      is one half or less, even if it jumps past one half.
  - ask: How does the Kaplan-Meier estimate work?
    problems: [own-kaplan-meier]
    also:
      - explain Kaplan-Meier in simple words
      - what are the steps of Kaplan-Meier
      - we never did it in class
    answer: >-
      Put all the times in order, and start with a reliability of 1. At each failure, count the units still on test just
      before it, and multiply by the fraction of them that survive it. If 1 of 20 fails, multiply by 19/20. A unit taken
      off changes only the later counts. Stop at the time asked about.
  - ask: Why can I not just divide the survivors by the total?
    problems: [own-kaplan-meier]
    also:
      - so many out of the total failed, can I say the rest survived
      - simple fraction that have not failed
    answer: >-
      That fraction would count the gearboxes taken off earlier as survivors, although nobody knows whether they would
      have lasted to the time asked about. Count each only while it is on test. At each failure, find the fraction of
      those at risk that survive, and multiply those fractions.
