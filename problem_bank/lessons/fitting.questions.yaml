format: 1
questions:
  - ask: Why do I have to sort the lives first?
    also:
      - does the order of the data matter
      - what is i in the rank formula
      - smallest to largest or as listed
    answer: >-
      A probability plot needs each life's rank $i$, its place when the lives are in order, shortest first. The shortest
      has $i = 1$, and if all $n$ units failed, the longest has $i = n$. The labels of the units, and the order in which
      they were written down, play no part. Maximum likelihood uses no ranks, so it needs no sorting.
  - ask: Why not just use i/n for the fraction failed?
    also:
      - why the median rank instead of a simple percentage
      - isn't the last one 100 percent
      - just divide the rank by the total
    answer: >-
      That is the fraction of the sample, and a plot needs an estimate for the whole population. If all the units fail,
      $i/n$ is 1 at the longest life, which claims that no unit could ever last longer, and cannot be drawn on a Weibull
      plot. The median rank stays between 0 and 1, and is as likely to be too high as too low.
  - ask: Where do the 0.3 and the 0.4 in the median rank come from?
    also:
      - why minus 0.3 and plus 0.4
      - who is Benard
      - do those constants change with the data
    answer: >-
      They are fixed constants, chosen so that $(i - 0.3)/(n + 0.4)$ comes very close to the exact median rank, which
      would need the binomial distribution. This is Benard's approximation. Put in only the rank $i$ and the number of
      units $n$. If a unit is censored before the last failure, the later ranks must be adjusted first.
  - ask: Why does a Weibull plot take logarithms twice?
    also:
      - why the double log
      - what is ln of minus ln for
      - what is Weibull paper, why are the axes strange
      - why are there two lns, is that a typo
      - why two ln's in y
    answer: >-
      Two logarithms turn the Weibull curve into a straight line, which is easy to fit and to judge by eye. The first
      undoes the exponential, and leaves $-ln(1 - F) = (t/theta)^beta$. The second brings down the power, and leaves an
      expression that is linear in $ln(t)$. Weibull paper has axes that are spaced to take these logarithms for you.
  - ask: How do I work out y = ln(−ln(1 − F))?
    also:
      - calculator gives an error, log of a negative number
      - my y is negative, is that wrong
      - ln or log base 10
    answer: >-
      Work from the inside, with natural logarithms: take $F$ from 1, take the logarithm, change its sign, and take the
      logarithm again. For $F = 0.2$, the steps give 0.8, −0.223, 0.223 and −1.50. An error usually means that the
      change of sign was missed. A negative $y$ is quite usual, since it is not a probability.
  - ask: Can I leave out the units that did not fail?
    also:
      - ignore the survivors
      - throw away the ones still running
      - what do I do with censored or suspended items
      - what do I do with the ones that didn't fail
    answer: >-
      Keep the units that did not fail. Each of them is known to have lasted at least as long as it was watched, and
      that is evidence about the life. Leaving them out usually makes the life seem too short. Keep their running times
      in the calculation, but do not count them among the failures.
  - ask: Can I count the survivors as failing when the test stopped?
    also:
      - treat the end time as their life
      - pretend the working ones died at the end
      - is r all the units or only the broken ones
    answer: >-
      Never count a survivor as a failure. It would have run on for an unknown further time, so calling it a failure
      usually makes the life seem too short. In a likelihood, a survivor contributes the probability of lasting as long
      as it did, $R(t)$. The number of failures $r$ counts only the units that really failed, while $n$ counts them all.
  - ask: What is maximum likelihood actually doing?
    also:
      - what does MLE mean in plain words
      - what is being maximised
      - do I have to derive it each time
    answer: >-
      It asks, for each possible value of the parameters, how probable the observed data would be, and picks the value
      that makes them most probable. For the exponential and Weibull lives the calculus has already been done. The
      exponential's estimate is a simple ratio, but the equation for a Weibull shape must be solved by trial.
  - ask: Why do we take the logarithm of the likelihood?
    also:
      - why is the log likelihood negative
      - why ln L and not L
      - do I add or multiply the terms
    answer: >-
      The likelihood is a product with one factor for each unit, and its logarithm is a sum, which is easier to work out
      and to differentiate. Both are greatest at the same parameters. A factor below 1 has a negative logarithm, so a
      negative total is usual and does not mean a bad fit.
  - ask: What is the difference between rank regression and maximum likelihood?
    also:
      - which fitting method should I use
      - why do least squares and MLE give different answers
      - my software gives another beta
    answer: >-
      Rank regression draws the best straight line through the points of a probability plot. Maximum likelihood picks
      the parameters that make the data most probable, and needs no ranks. Both are estimates, and they can differ
      noticeably in a small sample. Use the method that is asked for.
  - ask: Is the hose's number its rank?
    problems: [own-plotting-positions]
    also:
      - is i equal to 1 for hose 1
      - it is first in the table so is it the first failure
      - which i do I use
    answer: >-
      The number at the top of the table is only a label, and not the rank. To find the rank, count the hoses that burst
      sooner than this one, and add 1 for the hose itself. Put that rank in for $i$, and the number of hoses tested for
      $n$.
  - ask: Where do the hours go in the median rank?
    problems: [own-plotting-positions, own-rank-regression]
    also:
      - the formula has no time in it
      - is the median rank the middle life
      - do I put the life in for i
      - is i the hours of the failure or its place
    answer: >-
      They do not go into it. The lives serve only to put the failures in order, and the formula takes a place in that
      order. Despite its name, the result is not the median of the lives: it is an estimated fraction failed, between 0
      and 1. The hours are used on the plot's other axis, as $ln(t)$.
  - ask: How can I tell what the slope of the plot estimates?
    problems: [own-plotting-positions]
    also:
      - what does the gradient of the line mean
      - do I need to draw the graph
      - steepness of the line
    answer: >-
      Start from $1 - F = exp(-(t/theta)^beta)$, and take logarithms twice to get an equation for $y$. Write it as a
      number times $ln(t)$, plus a constant. Whatever multiplies $ln(t)$ is the slope. You need not draw the plot or use
      the data for this.
  - ask: What is a Weibull plot for?
    problems: [own-plotting-positions]
    also:
      - slope of what, which line
      - I don't get what this plot is for
      - slope of what line, what is the plot for
    answer: >-
      It shows whether the lives fit a Weibull distribution, and gives estimates of its parameters. Each hose is one
      point, with $ln(t)$ across and $y$ up. The points of a Weibull life lie near a straight line, and the slope
      asked about is the slope of that line.
  - ask: Why can't I just average the failure times?
    problems: [own-censored-rate]
    also:
      - add up the four times and divide by four
      - isn't the MTTF the mean of the lives listed
      - what about the modems that kept working
    answer: >-
      The listed times are only the shortest lives in the test. Most of the modems ran for the whole test without
      failing, and their hours are evidence too. Multiply the number of survivors by the length of the test, and add the
      failure times. Divide that total by the number of failures.
  - ask: Do I divide by the number of modems or the number of failures?
    problems: [own-censored-rate]
    also:
      - what goes on the bottom, n or r
      - why not divide by all that were tested
      - how can the MTTF be longer than the test
    answer: >-
      Divide by the number of failures, because you are estimating the running time per failure. Dividing by the number
      of modems would give only the average time for which each was watched. When most units survive, the estimate is
      longer than the test itself, and it then relies on the rate staying constant.
  - ask: What does "without replacement" mean in this test?
    problems: [own-censored-rate]
    also:
      - are the broken modems swapped
      - is the total time just units times hours
      - do failed ones keep counting
    answer: >-
      It means that a modem that fails is not replaced by another, so its place in the test stays empty. It contributes
      only the hours up to its failure, while a survivor contributes the full length of the test. The total time is
      therefore less than the number of modems times that length.
  - ask: Can I use the fraction that survived as the reliability?
    problems: [own-censored-rate]
    also:
      - just count how many were still working
      - which time do I use for part b
      - get the reliability from the MTTF
    answer: >-
      Use the fitted life: put your estimated mean into $R(t) = exp(-t/MTTF)$. A count of the survivors is a different
      estimate, which makes no use of the constant failure rate. The time $t$ is the one in the question, and not the
      length of the test.
  - ask: What do I do with the other modems, which did not fail?
    problems: [own-censored-rate]
    also:
      - what about the others, the rest
      - just ignore the modems that didn't break
    answer: >-
      Count their hours, but do not count them as failures. Each ran for the whole test, so multiply their number by
      the length of the test, and add that to the failure times. Then divide this total time by the number that
      failed.
  - ask: What are actuations, and what does "in units of 100000" mean?
    problems: [own-relay-paper, sec3-relay]
    also:
      - what is a relay
      - are the lives in hours
      - do I multiply the data by 100000 first
      - how can a count have a decimal
    answer: >-
      A relay is an electrically operated switch, and an actuation is one operation of it. The lives are counted in
      hundreds of thousands of operations, so a life of 0.5 would be 50000 actuations. You need not multiply them out
      to find a slope or a shape, which is the same in either unit. Convert a scale or a mean if it is wanted in
      actuations, and always put $t$ and the scale in the same unit.
  - ask: Where does the 16.4 come from, and what is i?
    problems: [own-relay-paper]
    also:
      - why 16.4 underneath
      - is i 1, 2, 3 for the three points
      - where are the other relays
    answer: >-
      It is the $n + 0.4$ of the median rank, with $n$ for the sixteen relays tested. The rank $i$ is a failure's place
      among all sixteen, so the 8th failure has $i = 8$. Do not renumber the three failures that are given. The times of
      the others are not needed.
  - ask: How do I find the slope between two failures?
    problems: [own-relay-paper]
    also:
      - rise over run on the Weibull plot
      - do I need to draw the graph
      - gradient, do I log the times
      - is the slope just the ranks subtracted and divided by the lives subtracted
    answer: >-
      Divide the change in $y$ by the change in $ln(t)$. For each of the two failures, turn its rank into $F$, and $F$
      into $y$, and take the natural logarithm of its life. Subtract in the same order above and below. Do not use the
      change in $F$ or in the life itself.
  - ask: How do I check whether one slope is within 30% of the other?
    problems: [own-relay-paper]
    also:
      - what does bends upward or downward mean
      - compare the two gradients
      - is the plot straight
    answer: >-
      Divide the second slope by the first. A ratio from 0.7 to 1.3 counts as straight, which is what a single Weibull
      life gives. A greater ratio means that the plot gets steeper with age, so it bends upward. A smaller one means
      that it gets flatter, so it bends downward.
  - ask: Which quantity goes on which axis?
    problems: [own-relay-paper]
    also:
      - which is x and which is y
      - horizontal and vertical
    answer: >-
      The horizontal axis, x, is $ln(t)$, the natural logarithm of the life. The vertical axis is
      $y = ln(-ln(1 - F))$, where $F$ is the median rank of that failure. A slope is the change in $y$ divided by the
      change in $ln(t)$.
  - ask: How do I solve the equation for the shape by trial?
    problems: [sec3-relay, own-censored-weibull]
    also:
      - I cannot rearrange for beta, it is on both sides
      - what first guess should I use
      - how to iterate or interpolate
      - MLE equation for beta
    answer: >-
      Algebra cannot isolate $beta$, so try values. For each, work out
      $total(t^beta*ln(t))/total(t^beta) - 1/beta - u_mean$, where $u_mean$ is the mean of $ln(t)$ over the failures.
      This rises with $beta$, so try a greater shape if it is negative, and a smaller one if it is positive. Start from
      any positive guess, and interpolate once the sign has changed.
  - ask: How do I work out the sums in the likelihood equations?
    problems: [sec3-relay, own-censored-weibull]
    also:
      - do I add the lives first and then raise to the power
      - what does the big sigma mean
      - my sums are enormous
    answer: >-
      Work out each unit's term first, and add afterwards. Make one column of $t^beta$, and another of $t^beta*ln(t)$,
      with a row for every unit, and total each column. The totals can be large and change quickly with the shape, so
      keep the shape unrounded when you go on to the scale.
  - ask: Is the scale just the average of the relay lives?
    problems: [sec3-relay]
    also:
      - how do I get the scale once I have beta
      - can I use the sample mean for the mean life
    answer: >-
      The scale, written $alpha$ here and $theta$ elsewhere, is not the plain average. It averages the lives after
      raising them to the power $beta$, and then undoes that power: $alpha = (total(t^beta)/n)^(1/beta)$. Convert it to
      actuations. The plain average should be close to the fitted mean, $alpha*gamma(1 + 1/beta)$, so it serves only as
      a check.
  - ask: What should the fitted reliability function look like?
    problems: [sec3-relay]
    also:
      - how do I write down R(t)
      - do I leave t as a letter
      - my survival probability is zero, wrong units
    answer: >-
      It is the Weibull reliability with your two estimates put in as numbers, and with $t$ left as a letter. Keep at
      least four digits of each estimate. Since $t$ is in actuations, the scale must be in actuations too. If a
      probability then comes out as 0 or 1, check that you have not mixed the two units.
  - ask: Can this fit be done by hand, or do I need a spreadsheet?
    problems: [sec3-relay, own-censored-weibull]
    also:
      - do I need Excel or software
      - is there a quicker way than doing all these numbers by hand
      - am I really meant to do this by hand
    answer: >-
      It can be done by hand, but a spreadsheet is much quicker, since each trial of the shape needs two sums over all
      the units. Put a trial $beta$ in one cell, and make columns of $t^beta$ and $t^beta*ln(t)$. Then change that
      cell until the likelihood equation for the shape is satisfied.
  - ask: Can I use just the first and the last of the lives?
    problems: [sec3-relay]
    also:
      - only two points instead of all the numbers
      - skip some of the data
    answer: >-
      Maximum likelihood uses every life, so all of them go into the sums. A line through two points of a Weibull plot
      is a different and much rougher estimate. It can serve as your first guess at the shape.
  - ask: Which estimate tells me how the failure rate changes?
    problems: [sec3-relay]
    also:
      - do I look at alpha or beta
      - shape or scale for wear-out
    answer: >-
      Look at the shape $beta$, and compare it with 1. The hazard rate is a constant times the age to the power
      $beta - 1$, so the sign of that power decides. The scale $alpha$ only stretches the axis.
  - ask: Which sums include the bearings that are still running?
    problems: [own-censored-weibull]
    also:
      - what time do I use for the survivors
      - divide by the failures or by all the bearings
      - do the unfailed ones go in the mean of the logs
    answer: >-
      They belong in both sums that contain $t^beta$, once for each bearing, with the time at which the test stopped.
      They do not belong in the mean of $ln(t)$, which is over the failures only. In the formula for the scale, divide
      by the number of failures, and not by the number of bearings.
  - ask: Can the fitted scale be longer than the test?
    problems: [own-censored-weibull]
    also:
      - theta is bigger than every failure time
      - scale beyond the stop time, is that wrong
    answer: >-
      A fitted scale can be longer than the test. If many bearings outlast the test, a good part of the life
      distribution lies beyond its end, and the fit reflects that. Once you have the shape and the scale, treat them as
      you would those of any Weibull life. Find the age for a given fraction failed from them, and not by picking one of
      the listed failures.
  - ask: What goes into the log-likelihood for each bearing?
    problems: [own-censored-weibull]
    also:
      - how do I calculate ln L
      - density or reliability for the survivors
      - why do the times have to be in hours
    answer: >-
      A bearing that failed contributes $ln(f(t))$ at its failure time, where the density is the hazard rate times the
      reliability. Each survivor contributes $ln(R(t))$ at the end of the test. Use your fitted shape and scale, and add
      all the terms. A density is per unit of time, so another unit than hours would change the total.
  - ask: Do I count all the bearings, or only those that failed?
    problems: [own-censored-weibull]
    also:
      - is n the failures or the total
      - n or r, which is n
    answer: >-
      Both counts are used: $n$ is the number of bearings tested, and $r$ is the number that failed. The sums that
      contain $t^beta$ run over all $n$, with the stopping time for each survivor. The mean of $ln(t)$ runs over the
      $r$ failures only, and the formula for the scale divides by $r$.
  - ask: Is the age by which 10% fail just the first failure?
    problems: [own-censored-weibull]
    also:
      - one out of ten is 10 percent
      - can I read the 10 percent life off the data
    answer: >-
      The first failure is only one random life, and would differ widely from test to test. Use the fitted Weibull
      life, which draws on all the bearings. Set its reliability equal to the share that survive, and solve for the
      age with your shape and scale.
  - ask: What does "regressing u on y" mean?
    problems: [own-rank-regression]
    also:
      - which is x and which is y in my calculator
      - which way round is the least squares
      - why is time the dependent variable
    answer: >-
      It means fitting the line $u = a + b*y$, so that $u = ln(t)$ is the quantity being predicted. In a calculator or a
      spreadsheet, enter the values of $y$ as the input, usually labelled x, and the values of $u$ as the output. The
      other direction gives somewhat different estimates, so keep to this one.
  - ask: How do I get the shape and the scale from the fitted line?
    problems: [own-rank-regression]
    also:
      - is the slope beta or one over beta
      - what do I do with the intercept
      - why flip b
    answer: >-
      The Weibull line can be written $u = ln(theta) + y/beta$. Compare that with your fitted line, $u = a + b*y$. The
      shape is the reciprocal of the slope $b$. The intercept $a$ is the logarithm of the scale, so take its exponential
      to get hours.
  - ask: How do I do least squares by hand?
    problems: [own-rank-regression]
    also:
      - line of best fit formula
      - can I just join the first and last points
      - sum of products and sum of squares
    answer: >-
      Tabulate $u$ and $y$ for every leak, and subtract each column's mean from its entries. Multiply the two
      differences in each row and add, and then divide by the sum of the squared differences of $y$. That is the slope
      $b$. The line passes through the two means, so its intercept is $a = u_mean - b*y_mean$.
  - ask: Do I need least squares to find a median rank?
    problems: [own-rank-regression]
    also:
      - do I need any of that stuff for part a
      - is the regression needed for the first part
    answer: >-
      A median rank needs only the failure's place in the order, $i$, and the number of seals, $n$. The logarithms and
      the least squares come in later, when you estimate the shape and the scale.
