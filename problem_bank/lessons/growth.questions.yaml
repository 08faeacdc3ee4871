format: 1
questions:
  - ask: How can reliability grow?
    also:
      - don't things get worse with use
      - why would testing make the MTBF go up
      - what is a prototype, test and fix
    answer: >-
      In development it grows because the design is changed. A prototype is an early version built for testing, and when
      it fails, the cause is found and removed, so that kind of failure becomes rarer. A machine in service can also
      come to fail less often without any redesign, as parts that were faulty from the start fail and are replaced.
  - ask: What is the difference between the cumulative and the instantaneous MTBF?
    also:
      - which MTBF do I use
      - overall average versus current
      - why are there two mean times between failures
    answer: >-
      The cumulative MTBF is all the test time so far divided by all the failures so far. The instantaneous MTBF is the
      reciprocal of the rate at which failures are coming at one moment. If that rate has been constant, the two agree.
      Check whether you are asked about the whole record or about one moment in it.
  - ask: Do I use the times from the start or the gaps between failures?
    also:
      - should I subtract one failure time from the previous
      - are the times cumulative
      - does the clock reset after a repair
    answer: >-
      Laplace's test and the Crow-AMSAA model both use the total operating time from the start of the record to each
      failure. The clock is not reset by a repair. If the times are given from the start, use them as they stand. If you
      are given the gaps, add them up as you go.
  - ask: Is T the time of the last failure or the end of the test?
    also:
      - which number is capital T
      - do the hours after the final breakdown count
      - what does time-terminated mean
    answer: >-
      It is the total operating time when the record ends. If the record stops at a planned time, $T$ is that time, and
      the hours after the last failure count, since running without failure is evidence too. It is the time of the last
      failure only if the record was stopped at that failure.
  - ask: What is the difference between α and β in reliability growth?
    also:
      - is the growth rate alpha or beta
      - Duane slope versus Crow power
      - is a bigger beta better
    answer: >-
      Duane's growth rate $alpha$ is the power of time in the cumulative MTBF. The Crow-AMSAA $beta$ is the power of
      time in the expected number of failures. They are linked by $beta = 1 - alpha$. Faster growth means a greater
      $alpha$ and a smaller $beta$, and no change at all means $alpha = 0$ and $beta = 1$.
  - ask: Is the β of a growth model the Weibull shape?
    also:
      - can I fit a Weibull to the failure times
      - same beta as before
      - are these lives of separate units
    answer: >-
      The two are different quantities, although the formulas look alike. A Weibull shape describes the lives of
      separate units, each of which fails once. The growth model's $beta$ describes how the failures of one repaired
      system come faster or more slowly as time goes on. Its failure times are not independent lives, so do not fit a
      life distribution to them.
  - ask: Why is the instantaneous MTBF the cumulative one divided by β?
    problems: [own-growth, own-duane-plot]
    also:
      - why divide by one minus alpha
      - multiply or divide to get the current MTBF
      - why not just time over failures
    answer: >-
      In the Duane and Crow-AMSAA models, the expected number of failures is proportional to $t^beta$, where
      $beta = 1 - alpha$ and $alpha$ is the growth rate. Differentiating shows that the present rate of failures is
      $beta$ times the average rate so far. An MTBF is the reciprocal of a rate, so the cumulative MTBF is divided by
      $beta$.
  - ask: Why can't I scale the failures in proportion to the time?
    also:
      - twice the hours means twice the breakdowns
      - can I use a simple ratio or a straight line to predict
      - why a power of time
      - three times the hours so three times the failures
    answer: >-
      Proportion holds only if failures come at a constant rate. In a growth model the expected number follows $t^beta$,
      so multiplying the total time by some factor multiplies the expected failures by that factor to the power $beta$.
      With a power of 0.5, nine times the test time would bring only three times the failures.
  - ask: Why do I need a trend test if I can see the gaps changing?
    also:
      - isn't it obvious from the data
      - can't I just eyeball the pattern
      - what does significant trend mean
    answer: >-
      Even at a constant rate, the gaps between random failures vary widely, and a few of them can look like a trend by
      chance. A test measures how unusual the pattern would be if the rate were constant. "No significant trend" means
      that chance could explain it, and not that the rate is proved constant.
  - ask: What does "cumulative" mean for the three phases?
    problems: [own-cumulative-mtbf]
    also:
      - do I add up all the failures
      - is w the total time or for each phase
      - which hours do I use
      - all the phases or just the last
    answer: >-
      It means counted from the very start of the test. Each phase lasts $w$ hours, so the total time is that of all
      three together. The table gives each phase's own failures, and not running totals, so add them too. Then divide
      the total time by the total number of failures.
  - ask: Can I average the MTBFs of the three phases?
    problems: [own-cumulative-mtbf]
    also:
      - work out each phase and take the mean
      - add the three MTBFs and divide by three
      - why is my average too high
    answer: >-
      A plain average of the phases' MTBFs is wrong, because an MTBF is an average over failures, and the phases have
      different numbers of them. It would give the few long gaps of a good phase as much weight as the many short gaps
      of a bad one. Add the hours, add the failures, and divide once.
  - ask: What does "from that phase alone" mean?
    problems: [own-cumulative-mtbf]
    also:
      - do I include the earlier hours for phase 3
      - only the last column
      - do I need a growth formula
      - do I use the hours of one phase or the total
    answer: >-
      It means that you use only the hours run in that phase, and only the failures that happened in it. The design was
      changed between the phases and not during them, so one phase is an ordinary test of one design. Divide its time by
      its failures. No growth model is needed.
  - ask: Which design does the customer get?
    problems: [own-cumulative-mtbf]
    also:
      - why is the overall MTBF a poor guide
      - isn't more data always better
      - what should I write for the explanation
    answer: >-
      The customer gets the design as it stands after the changes. Go through the phases, and ask which version of the
      robot each failure belonged to, and whether its cause is still there. Then compare your two MTBFs, and explain the
      direction in which they differ.
  - ask: Is the mean of the ages the same as the MTBF?
    problems: [own-laplace-trend]
    also:
      - do I divide T by the number of failures
      - is the mean just the end time divided by n
      - how can one compressor fail several times
    answer: >-
      The mean of the ages is not the MTBF. The compressor is repaired and runs on, and the table gives its total
      running hours at each failure. The mean of those ages says where in the record the failures tend to lie, and not
      how far apart they are. Add the ages as they stand, without the end time, and divide by the number of failures.
  - ask: Where do the 12 and the T/2 in Laplace's statistic come from?
    problems: [own-laplace-trend]
    also:
      - why twelve, is it months
      - why compare with half the time
      - square root of 12n
    answer: >-
      With no trend, a failure is equally likely to lie anywhere from 0 to $T$. Such a uniform time has the mean $T/2$
      and the variance $T^2/12$, so the 12 is a fixed constant. The mean of $n$ such times has the standard deviation
      $T/sqrt(12*n)$. The statistic counts how many of these the mean age lies from the middle.
  - ask: Does a positive U mean that the compressor is getting better?
    problems: [own-laplace-trend]
    also:
      - failures come late so isn't that good
      - what does the sign mean
      - my U is negative
      - improving or deteriorating
    answer: >-
      A positive $U$ means that the failures crowd towards the end of the record, so they are coming faster as the
      machine ages. A negative $U$ means that they crowd towards the start, and are becoming rarer. The sign establishes
      a trend only if $U$ lies beyond the critical values.
  - ask: What do I do with ±1.96?
    problems: [own-laplace-trend]
    also:
      - where does 1.96 come from
      - why plus or minus, what is two-sided
      - do I compare U with 0.05
    answer: >-
      Compare $U$ with it once you have worked $U$ out. With no trend, $U$ is nearly standard normal, and lies between
      −1.96 and 1.96 in about 95% of records. A value outside that range, on either side, is a significant trend at the
      5% level. A value inside it could be chance.
  - ask: Do I use the ages in the table, or the gaps between them?
    problems: [own-laplace-trend]
    also:
      - are the hours since new the gaps between failures
      - average the numbers in the table as they are
    answer: >-
      Use the ages as they stand. "Hours since new" is the total running time at each failure, and not the gap since
      the one before. Laplace's test asks where in the record the failures lie, so add those ages and divide by the
      number of failures.
  - ask: Is Laplace's test related to the Laplace transform?
    problems: [own-laplace-trend]
    also:
      - do I need transforms
      - who was Laplace
    answer: >-
      The two share only the name of the mathematician Laplace, and no transform is needed. The test compares the mean
      age at failure with the middle of the record. Part (a) asks only for that ordinary average.
  - ask: Do I need U and 1.96 to find the mean age?
    problems: [own-laplace-trend]
    also:
      - what are U and the 1.96, do I need them for this part
    answer: >-
      The mean age needs only the ages in the table and their number. $U$ is the statistic of the test, which you work
      out from that mean in part (b). The value 1.96 is the limit with which you compare $U$ in part (c).
  - ask: What is a "trend" in the failures?
    problems: [own-laplace-trend]
    also:
      - what does trend mean here, getting worse
      - deteriorating or improving
    answer: >-
      A trend is a steady change in how often the failures come, in either direction. If they come faster with age,
      the compressor is deteriorating, and if they come more slowly, it is improving. The trend is significant only if
      $U$ lies beyond the critical values.
  - ask: Do I use the numbers of failures to find the slope?
    problems: [own-duane-plot]
    also:
      - what goes on the vertical axis
      - the table has no MTBF
      - do I add the two rows
      - are failures so far a running total
    answer: >-
      Turn the failures into cumulative MTBFs first, because those are what the plot shows. Divide each row's total time
      by its failures to get the height of that point. Both columns are already running totals, so the second row
      includes the first, and you should neither add nor subtract the rows.
  - ask: How do I find a slope on logarithmic axes?
    problems: [own-duane-plot]
    also:
      - why not ordinary rise over run
      - gradient of a log-log graph
      - ln or log base 10
      - is the slope just the failures subtracted and divided by the hours subtracted
    answer: >-
      Divide the change in the logarithm of the cumulative MTBF by the change in the logarithm of the time:
      $alpha = ln(M2/M1)/ln(T2/T1)$. Equal distances on such axes stand for equal ratios, so plain differences would be
      wrong. Any base will do if you use it both above and below. You need not draw the plot.
  - ask: How do I find the test time that reaches the goal?
    problems: [own-duane-plot]
    also:
      - why the power one over alpha
      - how long until the target MTBF
      - is it the total or the extra hours
    answer: >-
      The instantaneous MTBF grows in proportion to $T^alpha$. Divide the goal by the present instantaneous MTBF, and
      not the cumulative one, to find the factor needed. Raise that factor to the power $1/alpha$, and multiply the
      present total time by the result. That is the total time from the start, including the hours already run.
  - ask: Why is it called growth when the number of failures goes up?
    problems: [own-duane-plot, own-growth]
    also:
      - the failures are increasing, what is growing
    answer: >-
      It is the MTBF that grows. The count of failures so far is a running total, so it can only go up, even for an
      excellent design. The design is improving if that count rises more slowly than the test time, so that the hours
      per failure increase.
  - ask: Where is the Duane plot?
    problems: [own-duane-plot]
    also:
      - where's the plot
      - I cannot see the graph or picture
    answer: >-
      The question shows no plot, and you do not need one. Each row of the table gives a point on the line: its total
      time across, and that time divided by its failures up. Two points are enough to find the slope.
  - ask: How do I estimate the power β from the failure times?
    problems: [own-growth]
    also:
      - what do I do with the list of hours
      - why ln of T over t
      - where do I start with Crow-AMSAA
      - log of the sum or sum of the logs
      - which formula should I use for beta
    answer: >-
      For each failure, divide the length of the test by the failure's time, and take the natural logarithm. Add those
      logarithms, and divide the number of failures by the sum. Early failures give large logarithms, so a test whose
      failures crowd near the start has a small $beta$.
  - ask: What does "with no correction for bias" mean?
    problems: [own-growth]
    also:
      - do I use n or n minus 1
      - what is biased about it
      - unbiased estimate
    answer: >-
      It means that you use the number of failures $n$ as it stands in the estimate of $beta$. With few failures that
      estimate is too high on average, so some books put $n - 1$ in its place for a test that ends at a planned time.
      You are asked not to make that change.
  - ask: What is λ in the Crow-AMSAA model, and do I need it?
    problems: [own-growth]
    also:
      - lambda is not given
      - is lambda the failure rate
      - how do I find the constant in front
    answer: >-
      It is the constant in $N(t) = lambda*t^beta$, and it is a failure rate only if $beta = 1$. The fitted curve passes
      through the $n$ failures seen at the end of the test, $T$, so $lambda = n/T^beta$. You can avoid working it out by
      writing $N(t) = n*(t/T)^beta$.
  - ask: Does "failures in all" include those already seen?
    problems: [own-growth]
    also:
      - total or only the new failures
      - do I subtract the test hours
      - should I round the expected count
    answer: >-
      The count $N(t)$ includes every failure from the start of testing, and $t$ is the total running time from that
      same start. So neither subtract the failures already seen nor add them again. The result is an expected number,
      which is an average, so do not round it to a whole number.
  - ask: What is the Crow-AMSAA model, and what is "a power of time"?
    problems: [own-growth]
    also:
      - I do not know this model
      - what do they mean by grows as a power of time
    answer: >-
      It is a model for a system that is being improved as it is tested. The number of failures expected by the total
      time $t$ is $N(t) = lambda*t^beta$, where $lambda$ is a constant and time is raised to the power $beta$. A power
      below 1 means that failures are becoming rarer. Estimate $beta$ first, from the failure times and the length of
      the test.
  - ask: Why is the instantaneous MTBF not just the test time divided by the failures?
    problems: [own-growth, own-duane-plot]
    also:
      - why can't I just divide the hours by the count
    answer: >-
      The test time divided by the failures is the cumulative MTBF, an average that includes the early and poorer
      versions of the design. The instantaneous MTBF describes the design as it is now. To get it, divide the
      cumulative MTBF by $beta$, which is 1 minus the growth rate $alpha$.
