format: 1
questions:
  - ask: How do I tell the producer's risk from the consumer's?
    also:
      - which is alpha and which is beta
      - who is the maker and who is the buyer
      - do the two risks add up to 1
      - I keep mixing up the producer's risk and the consumer's risk
      - what is the difference between the two risks
    answer: >-
      Ask who is harmed by the wrong decision. The producer makes the product, and loses when a good one is rejected,
      which has the probability $alpha$. The consumer buys it, and loses when a bad one is accepted, which has the
      probability $beta$. They are worked out for two different products, so they need not add up to 1.
  - ask: How can a good product fail the test, or a bad one pass?
    also:
      - why would a good batch be rejected
      - why is there any risk at all
      - doesn't passing prove it is fine
    answer: >-
      Because a test sees only a sample, and the number of failures in it is a matter of chance. A good product still
      fails now and then, and may be unlucky. A bad one still works much of the time, and may be lucky. A plan cannot
      rule out these errors, so it is chosen to make each acceptably rare.
  - ask: What is the difference between the reliability and the confidence?
    also:
      - there are two percentages, which is R and which is C
      - why two probabilities
      - is confidence the chance that a unit works
    answer: >-
      The reliability $R$ describes the product: it is the chance that one unit works. The confidence $C$ describes the
      test: a product that is only just at the stated limit must be rejected with at least that probability. So such a
      product may pass with a probability of at most $1 - C$. The two numbers cannot be exchanged.
  - ask: Which counts do I include for "at most" so many failures?
    also:
      - does no more than include zero
      - exactly or up to that number
      - do I add the chances of each count
      - at most one fails, is that both zero and one, and then 1 minus it
    answer: >-
      Include every count from 0 up to the limit, and the limit itself. A test that allows at most $c$ failures is
      passed with any of those counts, and they exclude one another, so add their probabilities. That sum is the chance
      of acceptance. Take it from 1 for the chance of rejection.
  - ask: Do I use the binomial or the Poisson distribution?
    also:
      - which formula for the chance of passing
      - number of items versus hours of testing
      - how do I get the Poisson mean
    answer: >-
      Use the binomial when a fixed number of independent units are each tried once, and either work or fail. Use the
      Poisson when units run for a fixed total time at a constant failure rate, with failed ones repaired or replaced.
      Its mean is that total time divided by the MTBF of the product that you are considering.
  - ask: Do I round the number of units up or down?
    also:
      - my sample size is a decimal
      - can I round to the nearest whole number
      - why always go up
    answer: >-
      Round it up, even if it is only just above a whole number. The calculation gives the least amount of testing that
      meets the requirement, so any smaller number falls short. If you get 6.1, then 6 units are too few and 7 are
      needed. Round only at the last step.
  - ask: Is the total time on test the time on the clock?
    also:
      - do I multiply hours by the number of units
      - can several items share the testing hours
      - what are unit hours
    answer: >-
      The total time on test is the running time of all the units added together. Five units that each run for 100 hours
      give 500 hours on test, although only 100 hours pass. If the failure rate is constant, only that total matters, so
      more units shorten the wait. That does not hold for parts that wear out.
  - ask: Why are there 2c + 2 degrees of freedom?
    also:
      - why plus two and not just twice the failures
      - which row or column of the chi squared table
      - what is nu for a test plan
      - chi square df
      - how are the degrees of freedom related to the number of failures c
    answer: >-
      A test of fixed total time is passed with at most $c$ failures just when failure number $c + 1$ would come after
      the end. At a constant rate, each wait for a failure contributes two degrees of freedom, so $c + 1$ waits give
      $2*c + 2$. The number depends on the failures, and not on the number of units. The 2 is not added for a test that
      is planned to stop at a failure, or for an upper bound on the MTBF.
  - ask: Why does a chi-squared table come into a life test?
    problems: [own-test-plan, own-two-risk-plan, own-mtbf-bound]
    also:
      - what has chi square got to do with failures
      - where do I look up the chi2 value
      - which tail of the table for planning
    answer: >-
      It saves solving a Poisson sum by trial. At a constant failure rate, the chance of at most $c$ failures, when $m$
      are expected, equals the chance that a chi-squared variable with $2*c + 2$ degrees of freedom exceeds $2*m$. A
      test time or a lower bound at the confidence $C$ uses the value with $C$ below it, and an upper bound the value
      with $1 - C$ below it; an upper bound, or a test that stops at a set failure, has only two degrees of freedom for
      each failure seen. Find the value in `tutor learn --sheet`, or type, for example, `calc invChi2(0.75, 20)` for the
      one with 0.75 below it and 20 degrees of freedom.
  - ask: How do I tell the kinds of test apart?
    problems: [own-test-kinds]
    also:
      - they all sound the same
      - what clue should I look for
      - is there anything to calculate
    answer: >-
      Look at what each request is for, since there is nothing to calculate. Ask whether all the units are tested or
      only a sample, and whether the conditions are harsher than in service. Ask too whether the length of the test is
      fixed beforehand, and whether the design changes along the way. Then compare your answers with the definition of
      each kind.
  - ask: What does it mean to weed out the weak ones before shipping?
    problems: [own-test-kinds]
    also:
      - why run everything before it is sold
      - won't two days wear them out
      - what is a weak unit
    answer: >-
      It means finding and removing the units that have faults from manufacture, before they are sent to customers. Such
      units tend to fail very early, while a sound one loses only a tiny part of its life. To name the test, notice
      which units are run, and whether the aim is to learn something or to remove something.
  - ask: How can three months say anything about twenty years?
    problems: [own-test-kinds]
    also:
      - why run the seal hotter
      - what is a seal
      - what does the heat do
    answer: >-
      A seal, such as a rubber ring that stops leaks, ages through chemical changes that go faster when it is hot. A
      short time at a high temperature can therefore do the same damage as a long time in service. To name the test, ask
      what has been changed from normal service, and for what purpose.
  - ask: What is a lot, and what does accepting it mean?
    problems: [own-test-kinds, own-sampling-risks, own-success-run]
    also:
      - what is a batch
      - lot versus sample
      - what happens when it is rejected
    answer: >-
      A lot is a batch of units that were made together and are offered to a buyer. Only a sample from it is tested, and
      the result decides the fate of the whole batch. Accepting the lot means that the buyer takes it, and rejecting it
      means that the buyer refuses it.
  - ask: What is a prototype, and why redesign it?
    problems: [own-test-kinds]
    also:
      - is redesigning the same as repairing
      - why test it again after it breaks
      - what is an early model
      - isn't that just trial and error
    answer: >-
      A prototype is an early example of a product, built before the design is settled. A repair would only restore that
      one unit, while a redesign removes the cause of the failure from all later units. To name the test, ask whether it
      only judges a product, or also changes it.
  - ask: What is the difference between burn-in and an accelerated test?
    problems: [own-test-kinds]
    also:
      - aren't burn-in and accelerated the same thing
      - is it burn-in because they heat it up
      - isn't a short test an accelerated one, if it takes only days
    answer: >-
      They differ in purpose, and either may be short or use heat. Burn-in screens a product, so that early failures
      happen in the factory, and the survivors are sold. An accelerated test puts a sample under a raised stress, to
      learn how long the product will last. Ask whether the aim is to remove something or to learn something.
  - ask: Which probability of failure do I use for which risk?
    problems: [own-sampling-risks]
    also:
      - p0 or p1
      - why are there two chances for a flare
      - isn't the risk just the p given
      - isn't the producer's risk just the chance that a flare fails
    answer: >-
      Use $p0$, the good lot's, for the producer's risk, and $p1$, the bad lot's, for the consumer's. Each is the chance
      that a single flare fails, while a risk is the chance of a wrong decision about the whole lot. In both cases find
      the probability of acceptance first. Then ask whether accepting that lot is the error, or rejecting it.
  - ask: Why is the chance of exactly one failure multiplied by n?
    problems: [own-sampling-risks]
    also:
      - where does the n in front come from
      - how do I use the binomial for the flares
      - why the power n minus 1
    answer: >-
      Because any one of the $n$ flares could be the one that fails. The chance that a particular flare fails and all
      the others work is $p*(1 - p)^(n - 1)$. There are $n$ such cases, and they exclude one another, so they add. There
      is only one way for none to fail, so that term has no such factor.
  - ask: Why does it matter that the lot is very large?
    problems: [own-sampling-risks]
    also:
      - the batch size is not given
      - why not fire all the flares
      - what is a distress flare
    answer: >-
      In a very large lot, taking out a sample hardly changes what is left, so every flare has the same chance of
      failing. That is why the binomial distribution applies, and why you do not need the size of the lot. A distress
      flare is an emergency signal that can be fired only once, so only a sample can be tested.
  - ask: How do I see what a change in the pass mark does to each risk?
    problems: [own-sampling-risks]
    also:
      - what happens if zero failures are allowed
      - who suffers from a stricter rule
      - do I have to recalculate both
    answer: >-
      First decide whether the new rule makes it easier or harder for any lot to pass. Then recall that one risk is the
      chance of a wrong rejection, and the other of a wrong acceptance. If you are unsure, work out both again with only
      the term for no failures, and compare them with your earlier answers.
  - ask: Is the consumer's risk just 1 minus the producer's?
    problems: [own-sampling-risks]
    also:
      - do alpha and beta add up to one
      - can I subtract my first answer from 1
    answer: >-
      The two risks need not add up to 1, because they concern different lots. One minus the producer's risk is the
      chance that a *good* lot is accepted. The consumer's risk is the chance that a *bad* lot is accepted, so work it
      out afresh with $p1$.
  - ask: Isn't the chance that the lot passes just its reliability?
    problems: [own-success-run]
    also:
      - why raise it to the power of the sample
      - do I multiply by the number of inflators
      - chance that every one works
    answer: >-
      The reliability is the chance that one inflator works, and the lot passes only if the whole sample does. They work
      independently, so raise the reliability to the power of the number in the sample. For example, two units of
      reliability 0.7 both work with the probability 0.49. The buyer's percentage plays no part in this.
  - ask: Why would the buyer reject a lot that is so reliable?
    problems: [own-success-run]
    also:
      - what does such a lot mean
      - what is an airbag inflator
      - what protection does the buyer want
    answer: >-
      An inflator fills a car's airbag in a crash, so even a small share of failures is far too many. "Such a lot" is
      one with exactly the poor reliability stated. The buyer wants it to be rejected with at least the stated
      probability, so its chance of passing must be at most 1 minus that.
  - ask: How do I solve for a sample size that is in the exponent?
    problems: [own-success-run]
    also:
      - how to get n out of the power
      - why take logs
      - why does the inequality flip
    answer: >-
      Take logarithms, since $ln(R^n) = n*ln(R)$. The chance of passing, $R^n$, must be at most $1 - C$, where $C$ is
      the probability of rejection that the buyer wants. Dividing by $ln(R)$, which is negative, turns the inequality
      round and gives a least $n$. Round it up, and check it by putting it back into the power.
  - ask: Where does the buyer's percentage come in?
    problems: [own-success-run]
    also:
      - what do I do with the percent of the time rejected
      - where does the confidence go
    answer: >-
      It is needed only for the smallest sample. The chance that a given sample passes depends on the reliability and
      the size of that sample alone. The percentage says how often the buyer wants the poor lot to be rejected, so 1
      minus it is the greatest chance of passing that the buyer allows.
  - ask: If one in so many fails, won't a sample of that many always contain a failure?
    problems: [own-success-run]
    also:
      - won't it always fail the test
      - isn't one failure certain in the sample
    answer: >-
      The share that fail is only an average over many inflators. Each works or fails independently, so one sample may
      hold no failure and another several. In the same way, two tosses of a coin need not give a head. Find the chance
      that every inflator in the sample works.
  - ask: Why are there two MTBFs?
    problems: [own-two-risk-plan]
    also:
      - which is the real one, theta0 or theta1
      - which theta goes with which risk
      - what if the truth is in between
    answer: >-
      Nobody knows the transmitter's true MTBF, so the contract considers two cases. A design with the higher value,
      $theta0$, is good and should seldom be rejected, while one with the lower value, $theta1$, is poor and should
      seldom be accepted. The producer's risk therefore uses $theta0$, and the consumer's $theta1$. The contract sets no
      condition for values in between.
  - ask: How do I find c when I do not know the test time either?
    problems: [own-two-risk-plan]
    also:
      - two unknowns, where do I start
      - how do I choose the column of the table
      - what is the ratio of the two rows for
      - I don't have T or c, do I just guess
    answer: >-
      Compare ratios, because the time then cancels. The consumer needs $2*T/theta1$ to reach a column's larger value,
      and the producer needs $2*T/theta0$ not to exceed its smaller one. Both can hold only if the larger divided by the
      smaller is at most $theta0/theta1$. Take the first such column, and remember that its heading is $2*c + 2$.
  - ask: Why not allow no failures at all?
    problems: [own-two-risk-plan]
    also:
      - isn't the least c just zero
      - what does c stand for
      - why permit the radar to break during the test
    answer: >-
      The letter $c$ is the greatest number of failures with which the design is still accepted. A test that allows very
      few cannot separate two MTBFs that are fairly close. If it is long enough to catch the poor design, it too often
      rejects the good one. Allowing more failures, in a longer test, makes chance matter less.
  - ask: Which row of the table gives the test time?
    problems: [own-two-risk-plan]
    also:
      - 10% below or 90% below
      - the risk is ten percent so why the other row
      - top or bottom chi squared value
      - which row do I use, and is it theta0 or theta1
    answer: >-
      For the consumer's risk, use the row with 90% below it, and the lower MTBF, $theta1$. The poor design passes with
      the probability that the chi-squared variable is above $2*T/theta1$. That upper tail must be 10%, which leaves 90%
      below. Set $2*T/theta1$ equal to the value in your column, and solve for $T$.
  - ask: Isn't the producer's risk simply the 10% in the contract?
    problems: [own-two-risk-plan]
    also:
      - what does actual risk mean
      - why calculate alpha when it is given
      - my value is not in the table
    answer: >-
      The 10% is only the most that the contract allows. The time was chosen to make the consumer's risk exact, and $c$
      must be a whole number, so the producer's risk comes out lower. The table cannot give it. Add the Poisson
      probabilities of 0 to $c$ failures, with the mean $T/theta0$, and take the sum from 1.
  - ask: Is c just the ratio of the two MTBFs?
    problems: [own-two-risk-plan]
    also:
      - can I divide one MTBF by the other to get c
      - what is theta0 over theta1 for
    answer: >-
      The ratio $theta0/theta1$ is not a count of failures. It says how far apart the good and the poor design are, and
      serves to choose a column of the table. Compare it with each column's larger value divided by its smaller one.
      Then get $c$ from that column's degrees of freedom, $2*c + 2$.
  - ask: How do I read the chi-squared table for the plan?
    problems: [own-two-risk-plan]
    also:
      - how to read this table
      - what are the rows and columns
      - how do I use this table, there is no c or T on it
    answer: >-
      Each column is one possible plan: its heading, the degrees of freedom, is $2*c + 2$. The row with 90% below gives
      the least value of $2*T/theta1$ that protects the consumer. The row with 10% below gives the greatest value of
      $2*T/theta0$ that protects the producer. Look for the first column in which one time can meet both.
  - ask: Why isn't the test time just the MTBF times the failures allowed?
    problems: [own-test-plan]
    also:
      - can't I test for one MTBF
      - why so many more hours than the target
      - what does show with confidence mean
    answer: >-
      Because radios that only just had the target MTBF would pass so short a test more often than not, and a pass would
      show little. The test must be long enough that such radios pass with a probability of only 1 minus the confidence.
      Equivalently, the worst result that passes must put the lower confidence bound on the MTBF at the target.
  - ask: Do I need extra radios for the ones that fail?
    problems: [own-test-plan]
    also:
      - what does side by side mean
      - how many to run at once
      - the test is shorter than the MTBF, how can that work
    answer: >-
      Count only the radios that run at the same time, and not their replacements. A failed radio is replaced, so each
      place on the test supplies hours for the whole of its length. With a constant failure rate, hours from different
      radios count alike. Find how many places are needed to reach the total time, and round up.
  - ask: Which MTBF do I use for the chance of passing?
    problems: [own-test-plan]
    also:
      - true MTBF versus the target
      - won't a better radio surely pass
      - isn't the chance of passing the confidence level
      - what is the target here, and what do I do with it
    answer: >-
      Use the true MTBF, which is the stated multiple of the target. The target and the confidence only fixed the length
      of the test, and the failures depend on how good the radios really are. Divide the total time by the true MTBF to
      get the Poisson mean. Then add the probabilities of all the counts that pass.
  - ask: How do the confidence and the failures allowed enter the test time?
    problems: [own-test-plan]
    also:
      - where does the confidence percent go, there is no table
      - how do the permitted failures enter the formula
    answer: >-
      Together they choose a chi-squared value. With $c$ failures allowed there are $2*c + 2$ degrees of freedom, and
      you read the value that has the confidence below it. Find it in `tutor learn --sheet`, or type, for example,
      `calc invChi2(0.75, 20)` for a confidence of 75% and 20 degrees of freedom. That value equals twice the total time
      divided by the target MTBF.
