format: 1
questions:
  - ask: Why would anyone replace a part that still works?
    also:
      - isn't it a waste to throw away a good one
      - why not wait until it breaks
      - when is a scheduled change worth it
    answer: >-
      Because a failure can cost much more than a planned change, through damage and lost production. Changing early
      gives up some useful life in order to avoid that cost. It can pay only if a new part is less likely to fail than
      the used one. So compare the hazard rates of a new part and an old one, and then the two costs.
  - ask: Do I add the planned cost to the cost of a failure?
    also:
      - which price do I use when it breaks
      - what does in all mean for the cost
      - is the new part included
      - is the planned cost included when parts are changed only at breakage
    answer: >-
      A cost of failure that is given "in all" already includes the new part, so add nothing to it. Each part's service
      ends in just one way. Either it fails and costs $c_f$, or it is changed on schedule and costs $c_p$. If every part
      is run until it fails, only $c_f$ is ever paid.
  - ask: How do I find a long-run cost per hour?
    also:
      - over how many hours do I count the money
      - no total period is given
      - what do I divide the price by
      - how can I get a cost per hour if I don't know when it breaks
    answer: >-
      Divide the mean cost of one part by the mean time for which one part serves. Over a long period the same cycle
      repeats many times, so the length of that period does not matter. A part that costs 60 and serves for 300 hours on
      average costs 0.2 per hour. If parts are run to failure, the time served is the mean life.
  - ask: Why isn't the cheaper kind of replacement always the better policy?
    also:
      - planned is less money so why calculate
      - why not change parts very often
      - why compare cost per hour
    answer: >-
      Because a planned change is cheaper each time, but changing early means changing more often. A very early change
      throws away most of each part's life, and a very late one prevents few failures. To compare two policies fairly,
      put both as a cost for the same running time.
  - ask: Why not stock just the expected number of spares?
    also:
      - can I round up the mean number of failures
      - isn't the average enough
      - why do I need extra replacements in store
    answer: >-
      Because the expected number is only an average, and the actual number of failures is often greater. A stock near
      the average would usually run out too often to meet a high target. If the failure rate is constant, add the
      Poisson probabilities of 0, 1, 2 and more failures until the total reaches the probability wanted.
  - ask: How can the expected number of failures be a fraction?
    also:
      - should I round the mean count to a whole number
      - you cannot have half a breakdown
      - is the expected number a probability
      - can the answer be a decimal, you cannot have part of a failure
    answer: >-
      It is an average over many such periods, each of which has a whole number of failures. If half of the periods had
      no failure and half had one, the average would be 0.5. It is not a probability, and may be greater than 1. Do not
      round it before you use it as a Poisson mean.
  - ask: How do I work out a Poisson probability?
    also:
      - what is the exclamation mark, k factorial
      - which is m and which is k
      - chance of an exact number of breakdowns
    answer: >-
      Use $P_k = exp(-m)*m^k/factorial(k)$, where $m$ is the number of failures expected and $k$ is the count asked
      about. The factorial multiplies the whole numbers up to $k$, so $factorial(4) = 24$, and $factorial(0)$ is 1. For
      a run of terms, start from $exp(-m)$, and multiply by $m/k$ to get each from the one before.
  - ask: What is the difference between replacing on a schedule and testing on a schedule?
    also:
      - preventive change versus inspection
      - does checking it stop it from breaking
      - why inspect something regularly
    answer: >-
      Scheduled replacement aims to remove a part before it fails. A scheduled test looks for a failure that has already
      happened without anyone noticing, as can occur in an alarm. The test does not prevent that failure, but it limits
      how long it stays hidden. Replacement is usually judged by its cost per hour, and testing by the share of time
      without protection.
  - ask: What does the shape β tell me about replacing a part?
    problems: [own-worth-replacing, own-age-replacement]
    also:
      - what are the shape numbers
      - how do I know if it wears out
      - is a bigger beta better or worse
    answer: >-
      The shape says how the hazard rate changes with age. A Weibull hazard is proportional to $t^(beta - 1)$, so see
      whether that power is positive, zero or negative. A replacement sets the age back to 0. Ask whether doing so would
      lower the part's hazard, leave it the same, or raise it.
  - ask: Isn't a new part always less likely to fail than an old one?
    problems: [own-worth-replacing]
    also:
      - surely replacing helps all four
      - how can new be no better than used
      - don't I need the scale or mean life of the other parts
    answer: >-
      A new part is not always the safer one. Some parts wear out, some fail from random shocks whatever their age, and
      some are most at risk when new, because of faults in manufacture. A Weibull life's shape alone tells you which
      kind it is, so no scale or mean life is needed. For each part in the table, decide whether its hazard rises with
      age.
  - ask: What does "per 1000 hours" ask me to do?
    problems: [own-worth-replacing]
    also:
      - do I multiply or divide by a thousand
      - how many belts in 1000 hours
      - do I need the Weibull formula for the dollars
    answer: >-
      Find the cost per hour, and multiply it by 1000. The cost per hour is the cost of one belt divided by the time for
      which it serves. The belt's mean life is given, so you need no Weibull formula. Do not round the number of belts
      to a whole one, since this is a long-run average.
  - ask: Which life do I use when the belts are changed at a fixed age?
    problems: [own-worth-replacing]
    also:
      - mean life or replacement age
      - what does neglect the few that fail mean
      - why may I ignore early breakages
    answer: >-
      Use the replacement age, because a belt that is taken off then serves no longer, however long it might have
      lasted. Neglecting early failures means supposing that every belt reaches that age, and so costs one planned
      change. That is reasonable because the belt's large shape makes a failure so far below the mean life rare.
  - ask: Do I need the costs to decide which parts would fail less often?
    problems: [own-worth-replacing]
    also:
      - do the dollars or prices matter for the first question
      - do I need the money figures
    answer: >-
      The costs play no part in that. Whether a new part fails less often than an old one depends only on how its hazard
      rate changes with age, which the shape tells you. The costs are for the later parts, which ask what each policy
      costs for the belt.
  - ask: Which cost do I use, that of a failure or that of a planned change?
    problems: [own-worth-replacing]
    also:
      - do I use the failure cost or the planned cost
      - which of the two prices
      - do I use the cost of a belt failure or of a planned change, in dollars
    answer: >-
      Use the cost of whatever ends each belt's service. A belt that is run until it fails costs one failure, which
      already includes the new belt. A belt that is changed at a fixed age costs one planned change, if early failures
      are neglected. Do not add the two.
  - ask: Why do I count the hours of all the sensors?
    problems: [own-spares]
    also:
      - do I multiply by the number of sensors
      - is the MTBF for one or for all
      - the voyage is shorter than the MTBF so why would any fail
      - where does the number of sensors go in the formula
      - which formula gives the expected failures for several of them
    answer: >-
      Because the MTBF is for one sensor, and every sensor on the ship can fail and draw on the same stock. It is not a
      guaranteed life: at a constant rate, a failure is as likely in the first hour as in any other. Add up the running
      hours of all the sensors, and expect one failure for each MTBF of that total.
  - ask: Why is the number of failures Poisson, and not binomial?
    problems: [own-spares]
    also:
      - can I use n choose k for the sensors
      - why does replaced at once matter
      - can the replacement break too
      - how do I know that this is a Poisson one
      - which distribution is this, binomial or Poisson
    answer: >-
      Because a failed sensor is replaced at once, and its replacement can fail too. The number running never falls, so
      failures keep coming at one constant rate, with no upper limit on their count. That gives a Poisson distribution.
      The binomial would apply if failed sensors were not replaced, so that each place could have only one failure.
  - ask: What does it mean for the spares to last the voyage?
    problems: [own-spares]
    also:
      - exactly or at most that many failures
      - when do I stop adding the probabilities
      - do the installed sensors count as stock
    answer: >-
      It means that there are no more failures than spares, so that every failed sensor can be replaced. Using the last
      spare is allowed, and the sensors already fitted are not spares. Keep a running total of the Poisson
      probabilities, starting with no failures. The stock is the first count at which that total reaches the target.
  - ask: Does "expected" mean the average or the most likely number?
    problems: [own-spares]
    also:
      - is expected the mean or the most probable count
      - what does expected mean
    answer: >-
      It means the average number of failures over many such voyages. The most likely number is a whole number near that
      average, and is not what is asked. Give the average without rounding it to a whole number.
  - ask: Is the scale θ the belt's mean life?
    problems: [own-age-replacement]
    also:
      - can I divide the cost by theta
      - how do I get the MTTF of the drive belt
      - why do I need the gamma function
    answer: >-
      The scale is not the mean life, but the age by which about 63% of belts have broken. The mean of a Weibull life is
      $theta*gamma(1 + 1/beta)$, where Γ is the gamma function, which you can take from a table or from `gamma` in the
      tutor's calculator. A belt that is run until it breaks serves for that mean on average.
  - ask: How do I find the best age, when I cannot solve for it?
    problems: [own-age-replacement]
    also:
      - is there a formula for the optimum replacement time
      - how to minimise the cost per hour
      - do I use trial and error
    answer: >-
      Find it by trial, since there is no exact formula. For a trial age $T$, a belt's mean cost is
      $c_p*R(T) + c_f*F(T)$, where $c_p$ is the planned cost and $c_f$ that of a breakage. Divide by its mean time in
      service, and look for the age with the lowest result. The minimum is flat, so keep plenty of digits.
  - ask: Why do I divide by an integral, and not by the replacement age?
    problems: [own-age-replacement]
    also:
      - what does whichever comes first mean
      - how do I get the area under R
      - what is the mean time in service M
    answer: >-
      Because some belts break before they reach the set age $T$, so a belt serves for less than $T$ on average. That
      mean time is the area under $R(t)$ from 0 to $T$. Find it numerically: Simpson's rule gives about
      $T*(R(0) + 4*R(T/2) + R(T))/6$, which is close for ages below the scale.
  - ask: How do I decide about the belt with a constant failure rate?
    problems: [own-age-replacement]
    also:
      - no numbers are given for the other belt
      - what does constant rate mean for changing it
      - mean life or median life for the last part
    answer: >-
      You need no calculation. Think of a belt that has run for a long time and still works, and of a new one from the
      store. Use the meaning of a constant failure rate to compare their chances of breaking in the next hour. Then ask
      what the money spent on a planned change would buy.
  - ask: How do I work out the gamma function in the mean life?
    problems: [own-age-replacement]
    also:
      - where do I look up gamma
      - I need the mean life but it has the gamma function in it
    answer: >-
      Work out $1 + 1/beta$ first, and find Γ of that in a table, or with `gamma` in the tutor's calculator. For
      example, `gamma(1.25)` gives 0.9064. Multiply the value by the scale $theta$ to get the mean life. For a shape
      above 1, the value lies between 0.88 and 1.
  - ask: Where do the two terms of the alarm's formula come from?
    problems: [own-proof-test]
    also:
      - why is lambda x divided by 2
      - what is d over x
      - what does share of time with no protection mean
    answer: >-
      They are the two ways of being without the alarm. It fails in an interval with a probability of about $lambda*x$,
      and then stays failed for about half of the interval, which gives $lambda*x/2$. It is also out of service for $d$
      hours in every $x$ while it is tested, which gives $d/x$.
  - ask: Why not test the alarm as often as possible?
    problems: [own-proof-test]
    also:
      - isn't more frequent checking always safer
      - why is there a best interval
      - what does out of service mean
      - why not just test it all the time, wouldn't that be safest
    answer: >-
      Because the alarm is disconnected during each test, and gives no warning of gas then. Frequent tests find hidden
      failures sooner, but lose more time to the testing itself. One term of the share grows with the interval and the
      other shrinks, so their sum is least at some interval in between.
  - ask: How do I find the interval that makes the share least?
    problems: [own-proof-test]
    also:
      - what number do I put in for x
      - how to minimise it, do I differentiate
      - what is the derivative of d over x
    answer: >-
      Treat $x$ as the unknown, differentiate the share with respect to it, and set the result to 0. The slope of a
      constant times $x$ is that constant, and the slope of $1/x$ is $-1/x^2$. Solve for the positive $x$, which is in
      hours. To get the least share, put that $x$ back into both terms.
  - ask: Why not test the alarm once in each mean life?
    problems: [own-proof-test]
    also:
      - isn't the interval one over lambda
      - why check long before it is due to fail
      - what does stays hidden mean
    answer: >-
      Because an alarm with a constant failure rate may fail at any time, and it gives no sign when it does. With tests
      a whole mean life apart, it would be failed unnoticed for over a third of the time. The interval has to balance
      that loss against the time lost to testing, so it depends on $d$ as well as on $lambda$.
  - ask: How do I find the share at the best interval?
    problems: [own-proof-test]
    also:
      - do I plug my x back in
      - substitute my answer into the formula
    answer: >-
      Put your interval back into the formula in the statement, as $x$. Work out both terms, the one for hidden failures
      and the one for testing, and add them. Keep $x$ in hours, with all its digits.
