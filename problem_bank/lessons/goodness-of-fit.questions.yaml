format: 1
questions:
  - ask: Is a large test statistic good or bad?
    also:
      - do I reject when it is above or below the critical value
      - does bigger mean a better fit
      - how do I decide yes or no
    answer: >-
      A large statistic counts against the model, because it measures the mismatch between the model and the data. A
      perfect match would give 0. Reject the model if the statistic is greater than the critical value, and otherwise do
      not reject it.
  - ask: What is the difference between the statistic and the critical value?
    also:
      - which number do I calculate and which do I look up
      - two chi squared values, which is which
      - is the table value my answer
    answer: >-
      The statistic is worked out from the data, and says how far they are from the model. The critical value comes from
      a table, and says how large the statistic can reasonably be by chance if the model is right. Find each separately,
      and then compare them.
  - ask: What do I do with the 5% significance level?
    also:
      - do I compare the statistic with 0.05
      - does it mean 5 percent fail
      - is it 0.95 or 0.05 in the table
    answer: >-
      Use it only to choose the critical value, and do not compare the statistic with 0.05. It is the chance of
      rejecting a model that is in fact right, and is not a fraction of units that fail. The critical value has 5% above
      it and 95% below, so tables list it under 0.05 or 0.95, according to the tail that they use.
  - ask: Why do I need a test when I can see that the data differ from the model?
    also:
      - the numbers don't match so isn't it wrong
      - why not just eyeball it
      - observed is not equal to expected
    answer: >-
      A random sample almost never matches its own distribution exactly, just as 20 tosses of a fair coin usually do not
      give exactly 10 heads. So some difference is to be expected even when the model is right. The test says whether
      the difference is greater than chance would reasonably explain.
  - ask: Why do I subtract from the number of classes to get the degrees of freedom?
    also:
      - why minus one
      - why take off the estimated parameters
      - is df the sample size minus 1
      - which row of the table
    answer: >-
      In a chi-squared test, the expected counts are made to add up to the size of the sample, which removes one way in
      which they could differ from the observed counts. Each parameter estimated from the same data removes another. So
      with $k$ classes and $m$ such parameters, $nu = k - 1 - m$. The number of lives does not enter.
  - ask: Which parameters count as estimated?
    also:
      - what is m
      - does a claimed mean count as fitted
      - how many parameters does the distribution have
    answer: >-
      Count each number in the model that was worked out from the same data that you are testing. A value that was
      claimed or fixed beforehand does not count, and nor does one that follows from the others. Read how the model was
      obtained, and count the separate quantities that were fitted.
  - ask: Why are the differences squared and divided by the expected count?
    also:
      - divide by observed or expected
      - why not just add up O minus E
      - can I use percentages in chi squared
    answer: >-
      Squaring stops the excesses and the shortfalls from cancelling, since they always add up to 0. Dividing by the
      expected count allows for larger classes varying more by chance: being 5 out matters more when you expect 10 than
      when you expect 1000. Use counts, and not percentages, and add $(O - E)^2/E$ over the classes.
  - ask: Do I square or take the root of χ²?
    also:
      - what is the symbol like an X squared
      - how do you say chi
      - is the 2 a power I have to apply
    answer: >-
      Neither square it nor take its root. The symbol χ², read "chi-squared", is the name of the whole statistic, and
      the squaring has already been done inside its sum. Tables list values of χ² too. Compare the statistic with the
      critical value just as they stand.
  - ask: When do I use the chi-squared test, and when Kolmogorov-Smirnov?
    also:
      - difference between the two tests
      - KS or Pearson
      - which test for a small sample
    answer: >-
      Use the chi-squared test for a large sample that is counted in classes, each of which expects at least about 5
      lives. Use the Kolmogorov-Smirnov test when you have the individual lives, even if there are only a few. Its usual
      table assumes that the model was fixed before the data were seen.
  - ask: What is a class?
    problems: [own-fit-verdict, own-chi-squared-fit]
    also:
      - what are the bins or groups by age
      - what is k
      - is k the number of failures
    answer: >-
      A class is a range of ages, like one bar of a histogram. Each failure is counted in the one class that contains
      its age. The letter $k$ is the number of these ranges, and not the number of failures. The test compares the count
      in each class with the count that the model expects there.
  - ask: What do I do with the number of springs?
    problems: [own-fit-verdict]
    also:
      - is 120 needed
      - do I start from the sample size or subtract from it
      - the shape and scale values are not given
    answer: >-
      You do not need it. It was used, with the fitted shape and scale, to work out the statistic, and that has been
      done for you. The degrees of freedom depend only on the number of classes and on how many parameters were
      estimated, whatever their values.
  - ask: How do I read the table of χ² values?
    problems: [own-fit-verdict]
    also:
      - what does with 5% above it mean
      - which column do I pick
      - do I look under the number of classes
    answer: >-
      Find your degrees of freedom in the top row, and read the value beneath. That is the critical value: if the model
      is right, the statistic exceeds it in only about 5% of samples. Do not look under the number of classes, or for
      the entry nearest to the statistic.
  - ask: How should I think about a model that is not rejected?
    problems: [own-fit-verdict]
    also:
      - does passing prove it is correct
      - is not rejected the same as accepted
      - what do I write for the explanation
    answer: >-
      Ask what the test looks for: evidence for the model, or evidence against it. Then imagine testing two different
      models on only a handful of failures, and consider what the test would probably say about each. Base your
      explanation on what that shows about the strength of such a verdict.
  - ask: What are degrees of freedom, in plain words?
    problems: [own-fit-verdict, own-chi-squared-fit]
    also:
      - I never understood degrees of freedom
      - explain a degree of freedom simply
    answer: >-
      They are the number of ways in which the observed counts are free to differ from the expected ones. If 20 counts
      must add up to a known total, you can choose 19, and the last is then fixed, so there are 19 degrees of freedom.
      Each parameter fitted to the same data takes away one more. The result tells you which critical value to use.
  - ask: Hasn't every lamp failed by the longest life in the sample?
    problems: [own-ks-test]
    also:
      - isn't the fraction just 1 or 100 percent
      - do I count from the table for part a
      - all six died by then
      - take the fraction from the table or from the claimed distribution
    answer: >-
      Every lamp in the sample has, but the question is about all such lamps, if the supplier's claim is true. So use
      the claimed distribution, $F(t) = 1 - exp(-t/theta)$, with the longest life as $t$. The test then compares
      fractions such as this with the fractions of the sample.
  - ask: Do I use the supplier's mean or the average of the sample?
    problems: [own-ks-test]
    also:
      - should I work out the mean from the table
      - what does fixed in advance mean
      - can I just compare the two averages
    answer: >-
      Use the supplier's mean, because that claim is what is being tested. "Fixed in advance" means that the
      distribution was stated before these lives were seen, and the given critical value is valid only in that case. The
      test compares the whole distributions, so the sample's average is not needed.
  - ask: Why are there two gaps at each failure?
    problems: [own-ks-test]
    also:
      - why both i/n and (i-1)/n
      - top and bottom of the step
      - what is the staircase
      - what does two-sided mean
    answer: >-
      The sample's fraction failed jumps at each failure, from $(i - 1)/n$ just before it to $i/n$ just after. The
      claimed curve may be furthest from either end of that step. "Two-sided" means that a gap counts whether the sample
      lies above the curve or below it. So compare the claimed $F(t)$ with both values, at every life.
  - ask: Do I add up the gaps to get D?
    problems: [own-ks-test]
    also:
      - sum or average the differences
      - what about negative gaps
      - is D in hours
    answer: >-
      The statistic $D$ is the single greatest gap, in size, between the sample's fraction failed and the claimed one,
      so nothing is added or averaged. It is a difference of two fractions, so it lies between 0 and 1 and has no unit.
      The critical value plays no part in finding it, and is used only afterwards, for the verdict.
  - ask: Do I use median ranks in the Kolmogorov-Smirnov test?
    problems: [own-ks-test]
    also:
      - should I subtract 0.3 as in Benard's formula
      - what is the order i row for
      - what does steps up by 1/n mean
    answer: >-
      This test uses the plain fraction of the sample that has failed, and not median ranks, because its critical values
      are worked out for that. The fraction is 0 before the first failure, and each lamp that fails adds $1/n$. So it is
      $i/n$ just after the failure whose order in the table is $i$.
  - ask: How do I find the expected count of a class?
    problems: [own-chi-squared-fit]
    also:
      - divide the readers equally among the four classes
      - probability of failing between two ages
    answer: >-
      Multiply the total number of readers by the fitted probability of failing within the class. That probability is
      the reliability at the start of the class minus the reliability at its end, with $R(t) = exp(-t/theta)$. The table
      holds the observed counts. The expected ones come from the model, and are not equal shares.
  - ask: What do I do with the last class, which has no upper end?
    problems: [own-chi-squared-fit]
    also:
      - the over class has no limit
      - open ended bin
      - my expected counts don't add up to the total
    answer: >-
      It takes every reader that survives to its start, so its probability is simply the reliability at that age. In the
      usual difference of two reliabilities, the second is 0. As a check, the four expected counts must add up to the
      number of readers.
  - ask: Why must I not round the expected count?
    problems: [own-chi-squared-fit]
    also:
      - how can there be a fraction of a card reader
      - decimal number of readers
      - can I use whole numbers
    answer: >-
      An expected count is an average over many samples of this size, so it need not be whole, although every observed
      count is. Rounding it would change the differences, and squaring them can magnify the error. Keep at least two
      decimal places until you have added up the statistic.
  - ask: Which of the four χ² values do I use?
    problems: [own-chi-squared-fit]
    also:
      - is there one critical value for each class
      - four classes so the fourth number
      - what is the list of values for
    answer: >-
      Only one of them applies. They are critical values for different degrees of freedom, and do not belong to the four
      classes. Work out $nu = k - 1 - m$, noting whether the mean was claimed beforehand or fitted to these same counts.
      Then pick the value that is listed for that number.
  - ask: Why isn't the expected count just the number in the table?
    problems: [own-chi-squared-fit]
    also:
      - it says it right there in the table, why isn't that the answer
      - the table already says how many, what does expect mean
      - observed versus expected
    answer: >-
      The table gives the observed count, which is what really happened. The expected count is what the fitted
      exponential life predicts for that class, on average, and the test compares the two. Find it by multiplying the
      total number of readers by the fitted probability of failing within the class.
  - ask: Does a test that fails to reject the model prove it right?
    problems: [own-ks-test, own-chi-squared-fit]
    also:
      - does passing mean the claim is true
      - is not rejected the same as accepted
      - what does rejected mean
    answer: >-
      A test never proves a model right. "Not rejected" means only that chance could reasonably explain the mismatch.
      Other models might pass too, especially with a small sample. "Rejected" means that so large a mismatch would be
      rare if the model were right, which is evidence against it, though not proof either.
  - ask: What is the critical value 0.519 for?
    problems: [own-ks-test]
    also:
      - does D have to be over or under 0.519 to reject
      - is 0.519 the statistic
    answer: >-
      It is the limit with which you compare the statistic $D$ in the last part. Reject the claim if $D$ is greater
      than 0.519, and otherwise do not reject it. If the claim is true, only 5% of samples of this size give so large
      a gap. It plays no part in working out $D$.
  - ask: Is the fraction that fail by an age the CDF or the PDF?
    problems: [own-ks-test]
    also:
      - is this asking for the cdf or the pdf
      - density or distribution function
    answer: >-
      It is the CDF, or distribution function, $F(t)$, which is the probability of failing at or before the age $t$.
      The PDF, or density, is only its slope, and this test does not use it. For an exponential life,
      $F(t) = 1 - exp(-t/theta)$.
