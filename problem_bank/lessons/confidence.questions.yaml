format: 1
questions:
  - ask: Why isn't the estimate enough, without a bound?
    also:
      - difference between point estimate and lower limit
      - isn't the MTBF just time over failures
      - why is the true value unknown after testing
    answer: >-
      Because the estimate comes from one test, and another test of the same product would give a different value by
      chance. With little data, it may be far from the truth. A bound allows for that, by saying how poor or how good
      the true value could be while still being consistent with the result. More data tend to bring the bounds closer to
      the estimate.
  - ask: What is the difference between one-sided and two-sided?
    also:
      - do I halve alpha
      - why 95 in the table for a 90 percent interval
      - what does equal tails mean
    answer: >-
      A one-sided bound limits the true value in one direction, and puts all of the risk $1 - C$ on that side. A
      two-sided interval has two ends, and equal tails give each end half of the risk. So a two-sided 70% interval is
      made of two one-sided 85% bounds. Halve the risk only when a two-sided interval is asked for.
  - ask: Do I use 2r or 2r + 2 degrees of freedom?
    also:
      - when do I add two
      - which row of the chi squared table
      - is df from the number of units or of failures
    answer: >-
      For a lower bound on the MTBF, use $2*r + 2$ if the test was planned to stop at a set time, and $2*r$ if it was
      planned to stop at failure number $r$. For an upper bound, use $2*r$ in both cases. The letter $r$ is the number
      of failures, and the number of units does not enter.
  - ask: Why does the larger chi-squared value give the lower bound?
    also:
      - which tail or column do I read
      - my lower limit is above my upper one
      - the bounds came out backwards
    answer: >-
      Because the table value is in the denominator: each bound on the MTBF is twice the total time divided by it. For a
      one-sided confidence $C$, the lower bound uses the value with $C$ below it, and the upper bound the value with
      $1 - C$ below it. At the usual confidence levels, check that your estimate lies between the two.
  - ask: Where do I find a chi-squared or t value?
    also:
      - no table is given
      - how do I look up the critical value
      - my book's table has different column headings
      - there is no table on this one, where do I get the number from
    answer: >-
      Run `tutor learn --sheet` for both tables, or use `invChi2(p, df)` or `invT(p, df)` in the tutor's calculator. In
      each, `p` is the probability below the value, and `df` is the number of degrees of freedom. Many books list upper
      tails instead, and there the same value is found under $1 - p$.
  - ask: Which method do I use for a confidence bound?
    also:
      - chi squared, t or binomial
      - can I use the normal z for everything
      - which distribution goes with which data
    answer: >-
      Look at the kind of data. For a number of failures in a total running time, at a constant rate, use chi-squared to
      bound the MTBF. For units that are each tried once and work or fail, use the binomial to bound the reliability.
      For a complete sample of normal lives, with their own standard deviation, use Student's t to bound the mean.
  - ask: Can't I just multiply the estimate by the confidence level?
    also:
      - take that percent of the MTBF
      - isn't the reliability the same as the confidence
      - what do I do with the confidence number
    answer: >-
      The confidence level is not a fraction of the estimate, nor is it a reliability. How far a bound lies from the
      estimate depends on how much data there is, which a simple multiplication would ignore. The level $C$ is used to
      choose a table value, or to set the probability $1 - C$ in an equation for the bound.
  - ask: Why is it 1 − C in the equation, and not C?
    also:
      - do I use the confidence or one minus it
      - what is alpha
      - why set the chance of the result so small
    answer: >-
      A lower bound is the poorest true value that could still believably have given so good a result. We draw the line
      where that result, or a better one, would have only the small probability $1 - C$, which is often written $alpha$.
      Any poorer value would make the result rarer still, and is ruled out at the confidence $C$.
  - ask: Where does the 2 in 2T come from?
    also:
      - why double the total time
      - why twice the hours over chi squared
      - do I use one unit's hours for T
    answer: >-
      It comes from the scale of the chi-squared table. Twice an exponential life, divided by its mean, has the
      chi-squared distribution with 2 degrees of freedom. So each failure brings 2 degrees of freedom, and the time is
      doubled to match. The time $T$ is the total running time of all the units together.
  - ask: Why is the interval for an MTBF not the estimate plus or minus something?
    also:
      - the limits are not symmetric
      - my upper bound looks huge
      - why is the range so wide
    answer: >-
      Because the estimate is a time divided by a small, random count. Dividing by a smaller count changes it more than
      dividing by a larger one, so the uncertainty is greater on the high side. The width, relative to the estimate,
      depends on the number of failures. With only a few, a wide and lopsided interval is to be expected, so find each
      end separately.
  - ask: What is a one-sided lower bound, in plain words?
    also:
      - what does one-sided lower confidence bound mean in normal English
      - what does a lower limit tell me
    answer: >-
      It is a value of which you can say "the true value is at least this", with the stated confidence. One-sided means
      that it sets no upper limit. It lies on the cautious side of the estimate at the usual confidence levels, to allow
      for the chance that the test was luckier than usual.
  - ask: Nothing failed, so isn't the MTBF infinite?
    problems: [own-zero-failure-bound]
    also:
      - I can't divide by zero failures
      - how can there be a bound with no breakdowns
      - can I pretend that one failed
    answer: >-
      A product with a finite MTBF can get through a test without failing, so the result only makes a short MTBF hard to
      believe. The usual estimate cannot be used, but a lower bound can. The chance of no failure in the total time $T$
      is $exp(-T/theta)$, so find the MTBF $theta$ at which that chance is only $1 - C$.
  - ask: Why is the total time the hours of all the switches added up?
    problems: [own-zero-failure-bound]
    also:
      - they ran at the same time so isn't it just d
      - what is total time on test
      - what is a network switch
      - the test only went on for those hours, why isn't it just that
      - do they count even though none has failed
    answer: >-
      The total time on test counts the hours of every switch, and not the time on the clock. At a constant failure
      rate, an hour on one switch gives as much evidence as an hour on any other, whether or not they run at the same
      time. A network switch is a box that links computers, and it runs continuously. None failed, so every switch
      contributes the full length of the test.
  - ask: How can I tell which way the bound moves with the confidence?
    problems: [own-zero-failure-bound]
    also:
      - does being more sure make it go up or down
      - what happens at a higher confidence level
      - raise or lower with the same data
    answer: >-
      Try it: work out the bound again with the same total time and a larger $C$, and compare the two. You can also
      reason it out. The bound is a claim that the MTBF is at least some value. With no new evidence, ask in which
      direction you would have to move that value to be surer that the claim is true.
  - ask: Why Student's t, and not the normal table?
    problems: [own-mean-interval]
    also:
      - the lives are normal so why not z
      - can I use 1.645 or 1.96
      - when do I need the t distribution
      - z or t table
    answer: >-
      Because the standard deviation comes from the same small sample of tyres, and so is itself uncertain. A normal
      score would be right if the true standard deviation were known. Student's t is somewhat larger, to allow for that
      extra uncertainty. Read the value that has the stated confidence below it, since the bound is one-sided.
  - ask: Why do I divide the standard deviation by the square root of n?
    problems: [own-mean-interval]
    also:
      - what is the standard error
      - why not use s on its own
      - is the bound for one tyre or the average
    answer: >-
      Because the bound is on the mean life, and a mean varies less than a single tyre's life does. Long and short lives
      partly cancel in an average. The variance of the mean of $n$ independent lives is that of one life divided by $n$,
      so its standard deviation is estimated by $s/sqrt(n)$, the standard error.
  - ask: Where do I use n, and where n − 1?
    problems: [own-mean-interval]
    also:
      - how many degrees of freedom for the tyres
      - what does divided by one less mean
      - do I have to correct the standard deviation
    answer: >-
      Use $n - 1$ for the degrees of freedom of t, and the full number of tyres, $n$, under the square root. One degree
      of freedom is used up in estimating the mean. The remark about the sum of squares only says that the standard
      deviation is the usual sample one, so use it just as it is given.
  - ask: Do I give the bound, or its distance from the sample mean?
    problems: [own-mean-interval]
    also:
      - what does how far below mean
      - do I subtract from the average
      - sample mean versus true mean
    answer: >-
      Give the distance, in kilometres, which is often called the margin. The sample mean is the average of the tyres
      tested, and the true mean is the unknown average of all such tyres. The bound on the true mean is the sample mean
      less the margin, so the sample mean itself is not needed to find the margin.
  - ask: Don't I need to know when each power supply failed?
    problems: [own-mtbf-bound]
    also:
      - do I take off time for the broken ones
      - what is a rig
      - why does replaced at once matter for the total hours
      - the times of the failures are not given, can I estimate without them
    answer: >-
      The times of the failures are not needed. The rig is the test bench, and a failed supply is replaced at once, so
      every place on it runs for the whole test. The total time is the number of places times the length of the test,
      whenever the failures came. With a constant rate, that total and the number of failures are all the data that you
      need.
  - ask: Why does the plan for stopping change the bound, when the data are the same?
    problems: [own-mtbf-bound, own-two-sided-mtbf]
    also:
      - time terminated versus failure terminated
      - what does stopped as planned mean
      - why does it matter how the trial ended
    answer: >-
      Because the plan decides what was left to chance. A test that stops at failure number $r$ contains exactly $r$
      complete waits for a failure. A test that stops at a set time ends partway through the wait for the next one. Its
      lower bound allows for that next failure, with two more degrees of freedom.
  - ask: What does an upper bound tell me, and which table value does it need?
    problems: [own-mtbf-bound]
    also:
      - is it the longest that a supply can last
      - can I reuse the same table value for the top limit
      - what does at the same confidence mean
      - do I use the same chi square value as for the lower bound
    answer: >-
      It says how high the true MTBF could believably be, given that so many failures occurred. It concerns the mean,
      and does not limit the life of any one supply. It needs a new table value: the small one, with $1 - C$ below it,
      for twice as many degrees of freedom as there were failures.
  - ask: Is the total time the length of the test, or the hours of all the supplies?
    problems: [own-mtbf-bound]
    also:
      - do I count all of them in the total time
      - can I just divide the test hours by the failures
    answer: >-
      It is the hours of all the supplies together, since each of them could have failed at any moment. Multiply the
      number that the rig keeps running by the length of the test. The length of the test alone would count the hours of
      just one supply against the failures of all.
  - ask: Do the replacements count as extra units?
    problems: [own-mtbf-bound]
    also:
      - the broken ones got replaced, so are there more supplies now
      - do I add the replacement power supplies to the count
    answer: >-
      Count only the places on the rig. A replacement takes over the place of the supply that failed, so the number
      running never changes, and the two together give just one place's hours. Each failure still counts in the number
      of failures.
  - ask: All the hooks worked, so isn't the reliability 1?
    problems: [own-pass-fail-bound]
    also:
      - none failed so why not 100 percent
      - how do I get a bound from a perfect result
    answer: >-
      The estimate is 1, but a less than perfect hook could also have worked every time by luck. If each works with the
      probability $R$, all $n$ do so with the probability $R^n$. The lower bound is the $R$ at which that probability is
      only 1 minus the confidence. To undo the power, raise both sides to $1/n$.
  - ask: What is a release hook, and why is no time given?
    problems: [own-pass-fail-bound]
    also:
      - there are no hours or failure rate
      - what does tried once mean
    answer: >-
      A release hook holds a load, such as a lifeboat, and must let it go on command. Each trial either succeeds or
      fails, so the reliability is the chance of success in one trial, and no time is involved.
  - ask: With one failure, can I just leave out the hook that failed?
    problems: [own-pass-fail-bound]
    also:
      - use n minus 1 in the same formula
      - why include zero failures when one broke
      - which terms go in the sum
    answer: >-
      Keep the failed hook in the count, because its failure is evidence against the hooks, and leaving it out would
      make the bound too high. You need the probability of a result at least as good as the one seen, which means no
      failure or exactly one. Add those two binomial terms for all $n$ hooks, and set the sum equal to 1 minus the
      confidence.
  - ask: How do I solve the equation when R appears in two terms?
    problems: [own-pass-fail-bound]
    also:
      - I can't rearrange it for the reliability
      - do I use trial and error
      - what first guess should I try
    answer: >-
      Solve it by trial, since it cannot be rearranged for $R$. Start a little below your bound for no failures, and
      work out the sum. The sum rises with $R$, so lower your guess if the sum is above 1 minus the confidence, and
      raise it if it is below. Keep halving the gap until about four digits settle.
  - ask: What is the exact binomial method?
    problems: [own-pass-fail-bound]
    also:
      - what does exact binomial mean
      - why is the method called exact
    answer: >-
      It finds the bound from the binomial probabilities themselves, with no normal approximation. Write the probability
      of seeing no more failures than you did, with the reliability $R$ as the unknown. The lower bound is the $R$ at
      which that probability is only 1 minus the confidence.
  - ask: What is the difference between the confidence and the reliability?
    problems: [own-pass-fail-bound]
    also:
      - is the confidence percentage the same as the reliability
      - is confidence the chance that a hook works
    answer: >-
      The reliability describes the hooks: it is the chance that one works. The confidence describes the method: it says
      how often, at least, a bound found in this way lies below the true reliability. You are given the confidence, and
      must find the bound on the reliability.
  - ask: Isn't the bound just the share of the hooks that worked?
    problems: [own-pass-fail-bound]
    also:
      - can I just divide the successes by the number tried
      - is it just the fraction that passed
    answer: >-
      That share is the point estimate, and the lower bound lies below it. Hooks that are somewhat less reliable could
      have done as well by luck. Look for the reliability at which a result at least this good has a probability of only
      1 minus the confidence.
  - ask: Do I need the number of ticket machines?
    problems: [own-two-sided-mtbf]
    also:
      - how many machines were there
      - what does operating hours in all mean
    answer: >-
      The number of machines is not needed. The hours given are already the total for all the machines, and with a
      constant failure rate it does not matter how they were shared. The point estimate needs only that total and the
      number of failures. Each end of the interval also needs a value from the chi-squared table.
  - ask: Which two values do I take from the table?
    problems: [own-two-sided-mtbf]
    also:
      - are both ends in the same column
      - 5% row or 95% row
      - there is no 90 percent in the table
    answer: >-
      Take one from each row, since a 90% interval leaves 5% in each tail. They come from different columns, because the
      trial stopped at a set time. The lower end uses the value with 95% below it, for $2*r + 2$ degrees of freedom. The
      upper end uses the value with 5% below it, for $2*r$.
  - ask: How do I turn the interval for the MTBF into one for the reliability?
    problems: [own-two-sided-mtbf]
    also:
      - do I need the table again for R
      - which time goes in the exponential
      - which end gives the lower probability
      - can I reuse the two ends from the part before
    answer: >-
      Put each end in turn into $R = exp(-t/MTBF)$, with the time over which the reliability is wanted, and not the
      length of the trial. A longer MTBF gives a higher reliability, so the shorter MTBF gives the lower end for the
      reliability. The confidence stays the same, and no new table value is needed.
  - ask: How should I start to explain what the confidence means?
    problems: [own-two-sided-mtbf]
    also:
      - what do I write for the last part
      - 90 percent of what
      - how to interpret the interval in words
    answer: >-
      Begin by asking what is fixed and what is random. The machines have one true MTBF, although nobody knows it.
      Imagine running the whole trial again and again, and working out an interval each time. Decide what would change
      from one trial to the next, and then say what the percentage counts.
  - ask: What is a point estimate, and does it need the chi-squared table?
    problems: [own-two-sided-mtbf]
    also:
      - can I just divide the hours by the failures and skip the chi table
      - do I need the chi squared table yet, or is that for later
    answer: >-
      A point estimate is the single best value from the data, with no confidence attached, and it needs no table. It
      comes from the total operating time and the number of failures alone. The chi-squared table is needed later, for
      the two ends of the interval.
  - ask: What do "time-terminated" and "equal tails" mean?
    problems: [own-two-sided-mtbf]
    also:
      - what is a time terminated test
      - what are the equal tails
    answer: >-
      A time-terminated test stops at a time that was fixed beforehand, however many failures there have been. Equal
      tails means that the risk of missing the true value is split evenly between the two ends of the interval. For a
      90% interval, that is 5% at each end.
  - ask: Is the confidence the share of the machines that last that long?
    problems: [own-two-sided-mtbf]
    also:
      - doesn't it mean that percent of the machines last that long
      - is it the share of lives inside the interval
    answer: >-
      The interval is about the MTBF, which is a mean, and not about the life of any one machine. Single times between
      failures often fall outside it. To see what the percentage does count, imagine running the whole trial again and
      again, and ask what would change each time.
