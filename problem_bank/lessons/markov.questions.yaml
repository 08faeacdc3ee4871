format: 1
questions:
  - ask: How do I read a state diagram?
    also:
      - what are the boxes and arrows in the picture
      - are the circles the components
      - what do the labels on the arrows mean
    answer: >-
      Each box or circle is a state of the whole system, and not a component. The system is in exactly one state at a
      time. An arrow is a move that can happen, such as a failure or a repair, and its label is the rate of that move.
      To write a state's equation, list the arrows into it and out of it.
  - ask: Are the numbers on the arrows probabilities?
    also:
      - why don't the rates add up to 1
      - is lambda the chance of moving
      - why is there no loop for staying put
    answer: >-
      The numbers on the arrows are rates, with a unit such as per hour, and are not probabilities. A rate times a very
      short time is about the probability of making that move in that time, if the system is in the state that the arrow
      leaves. Rates need not add up to 1, and staying needs no arrow. It is the probabilities of the states that add up
      to 1.
  - ask: Why is the first failure rate doubled when two units are running?
    also:
      - where does the 2 in 2 lambda come from
      - why times two on the first arrow
      - does it mean both break at once
    answer: >-
      Because either of the two units can be the one that fails, so their rates add. The arrow still stands for a single
      failure, and not for both failing together. In general, if the running units are alike, multiply the number
      running in a state by the rate that each has in that state. With one unit left the factor is 1, although a
      survivor that works harder has a higher rate of its own.
  - ask: How long does the system stay in a state?
    also:
      - average time spent before moving on
      - do I flip the rate, one over it
      - which arrow gives the mean stay
    answer: >-
      On average it stays for one over the total rate of leaving that state. Add the rates of all the arrows that point
      out of it, and ignore those that point in. For example, a total of 0.2 per hour gives a mean stay of 5 hours. The
      stay is in the time unit that the rates use.
  - ask: How do I write a balance equation?
    also:
      - flow in equals flow out
      - how to find the steady state probabilities
      - why multiply the rate by the probability
      - how to turn the arrow diagram into equations
    answer: >-
      Say that in the long run each state is left as often as it is entered. A move happens as often as its rate times
      the probability of the state that it leaves, since the system must be there to make it. Add those products for the
      arrows in, and set them equal to the sum for the arrows out.
  - ask: Why do my balance equations not give a single solution?
    also:
      - I get 0 = 0, everything cancels
      - too many unknowns, an equation is missing
      - how do I normalise the ratios
    answer: >-
      Because one balance equation always follows from the others, so together they fix only the ratios of the
      probabilities. The missing fact is that the probabilities add up to 1. Write each as a multiple of the first
      state's probability, and then divide each multiple by the sum of them all, including the 1 for the first state.
  - ask: Why can't I just use the series and parallel formulas?
    also:
      - isn't it one minus the product of the failure chances
      - why not square the single unit's answer
      - when do I need a state diagram
    answer: >-
      Those formulas need units that are up or down independently. That is not so if a failed unit waits for a shared
      crew, or if a survivor works harder. They also cannot give the time to the first system failure when units are
      repaired meanwhile. A Markov model handles these cases, because its rates can depend on the state.
  - ask: When do I keep the repair arrow that leaves the failed state?
    also:
      - why remove the arrow back from the down state
      - availability or reliability from the chain
      - what does first stop or never stopping change
    answer: >-
      Keep it for availability, and remove it for reliability or the mean time to the first failure. Availability allows
      the system to fail and come back. Reliability asks whether it has ever failed, so the first entry to a failed
      state is final. Keep any repairs between working states in both cases.
  - ask: Which states do I add up for the answer?
    also:
      - does one unit broken still count as working
      - do I sum or multiply the state probabilities
      - which ones are the up states
      - in which states is the system counted as available
    answer: >-
      Add the probabilities of all the states in which the system does its job, including any in which a unit has failed
      but enough others work. You may add them because the system is in only one state at a time. For the chance that it
      is down, add the failed states instead. The two totals make 1.
  - ask: Why does the starting state not matter in the long run?
    also:
      - do I use the fact that it begins working
      - no time is given for the steady probability
      - does it stop failing once it settles
    answer: >-
      If every state can be reached from every other, then after many failures and repairs the probabilities settle to
      values that depend only on the rates. The system itself goes on moving between the states. The starting state does
      matter for a probability at a stated time, and for the mean time to the first failure.
  - ask: What is a Markov chain, in simple words?
    also:
      - never heard of a Markov chain
      - explain a Markov model simply
    answer: >-
      It is a list of the states that a system can be in, such as working and failed, with the rates at which it moves
      between them. What happens next depends only on the present state, and not on how or when the system got there. It
      is drawn with a box for each state and an arrow for each move.
  - ask: What do "up" and "down" mean for the lift?
    problems: [own-two-states]
    also:
      - is the lift going upstairs or downstairs
      - is it about which floor the elevator is on
      - what is a goods lift
    answer: >-
      Up means in working order, and down means failed and under repair. The words have nothing to do with the direction
      in which the lift travels, or with its floor. A goods lift carries loads rather than passengers. The rate $lambda$
      takes it from working to failed, and $mu$ takes it back.
  - ask: What does a repair rate per day mean?
    problems: [own-two-states]
    also:
      - is mu the number of days to fix it
      - how can there be a fraction of a repair a day
      - do I convert to hours
    answer: >-
      It is the number of repairs that would be finished per day of repair work, on average. It is not the length of a
      repair: a rate of 0.1 per day would mean that a repair takes 10 days on average. Both rates are per day, so work
      in days throughout, with no conversion.
  - ask: Why isn't the number of failures just the rate times the days?
    problems: [own-two-states]
    also:
      - lambda times 365 is marked wrong
      - how many breakdowns in a year
      - how can the count be a decimal
    answer: >-
      Because the lift can fail only while it is up, and it spends some of the year under repair. The failure rate is
      per day of being up. Find how many of the days it is expected to be up, and apply the rate to those. The result is
      an average over many years, so it need not be a whole number.
  - ask: Which rate do I use for a stay in a state, λ or μ?
    problems: [own-two-states]
    also:
      - lambda or mu
      - do I use the failure rate or the repair rate
    answer: >-
      Use the rate on the arrow that leaves the state, since that is the move that ends the stay. The rate on the arrow
      into it has no effect on how long one stay lasts. The long-run probability of a state needs both rates.
  - ask: Which failure rate applies when?
    problems: [own-load-sharing]
    also:
      - why are there two rates for identical fans
      - is one rate for each fan
      - why does the last fan die faster
    answer: >-
      The two rates belong to two stages, and not to two different fans. While both fans run, each has the lower rate.
      Once one has failed, the survivor must do all the cooling, and has the higher rate from then on. That dependence
      is why the ordinary formula for a parallel pair does not apply.
  - ask: Do I add the rates of the two stages, or their mean times?
    problems: [own-load-sharing]
    also:
      - sum the rates then take one over
      - how to get the average time to no cooling
      - does the surviving fan's age count
      - can I find the mean time in each state separately and then add them
    answer: >-
      Add their mean times, because the stages come one after the other. Rates add only for failures that compete at the
      same time, as those of the two running fans do. Find the mean stay in each working state as one over its rate of
      leaving. With constant rates, the survivor's earlier running does not shorten the second stage.
  - ask: Why can't I put the mean time into exp(−t/MTTF)?
    problems: [own-load-sharing]
    also:
      - how do I get the probability that the cabinet stays cool
      - is the pair's life exponential
      - chance that one fan fails and the other lasts
    answer: >-
      Because the cabinet's life is made of two stages, and so is not exponential. Add the probability that both fans
      still run to the probability that exactly one does. For the second, integrate over the moment of the first
      failure, with the survivor lasting for the remaining time at its higher rate. Solving the state equations gives
      the same result.
  - ask: Why does it say that the fans never fail at the same moment?
    problems: [own-load-sharing]
    also:
      - can both stop together
      - why no arrow straight from both to none
    answer: >-
      It rules out a common cause, such as a power cut, that would stop both fans at once. The states are named by how
      many fans work. The cabinet must therefore pass from "both" through "one" before it reaches "none". Nothing is
      repaired, so no arrow leads back.
  - ask: What do "both", "one" and "none" mean in the diagram?
    problems: [own-load-sharing]
    also:
      - what are both, one and none meant to be
      - I don't get the picture with the arrows
    answer: >-
      They are the states of the cabinet, named by how many fans are working. It starts in "both", moves to "one" when
      either fan fails, and reaches "none", with no cooling, when the survivor fails. Each arrow is one of those
      failures, and is marked with its rate.
  - ask: Can I just add one over each of the two rates given?
    problems: [own-load-sharing]
    also:
      - divide one by each rate and add them
      - add the mean lives of the two fans
    answer: >-
      Adding two mean times is the right idea, but the first stage needs the rate of the pair. Either fan can end that
      stage, so it ends at twice the rate of one fan. Take one over the rate on each arrow of the diagram, and not one
      over each rate in the text.
  - ask: Why is the repair rate not doubled when both compressors are down?
    problems: [own-repaired-pair]
    also:
      - what is a fitter
      - mu or 2 mu from the none state
      - what does mends them one at a time mean
    answer: >-
      Because there is only one fitter, the mechanic who does the repairs. With both compressors down, one is being
      mended and the other waits, so repairs still end at the rate $mu$. The rate would double only with two fitters at
      work. The waiting is also why you cannot treat the compressors' availabilities as independent.
  - ask: Why does repair lengthen the time until the plant first stops?
    problems: [own-repaired-pair]
    also:
      - how do I get the MTTF with a repairman
      - can I just add the two mean stays
      - why not 1.5 over lambda
    answer: >-
      Because the fitter usually mends a failed compressor before the other fails, which returns the plant to "both". It
      may go back and forth many times before it stops, so adding one stay in each state is not enough. Use the formula
      for the mean time to failure of a repaired pair, or solve for the total time in each working state.
  - ask: What are s1 and s2, and where does the quadratic come from?
    problems: [own-repaired-pair]
    also:
      - how do I solve the differential equations
      - which roots do I need for the reliability
      - chance of running without ever stopping
    answer: >-
      They are the rates of the two exponentials that make up $R(t)$. Make "none" final, and try multiples of
      $exp(-s*t)$ in the equations of the two working states. They fit only if
      $s^2 - (3*lambda + mu)*s + 2*lambda^2 = 0$, and $s1$ and $s2$ are the two roots of that quadratic. Keep many
      digits, because the smaller root is a difference of nearly equal numbers, and it matters most.
  - ask: Is running without ever stopping the same as the availability?
    problems: [own-repaired-pair]
    also:
      - is this the same as the availability from the first part
      - can I reuse the long-run answer
    answer: >-
      Running without ever stopping is the plant's reliability, which is a different quantity. The availability allows
      the plant to stop and be restarted, while the reliability counts the first stop as final. Remove the repair arrow
      that leaves "none", and find the probability of being in either working state at the time given.
  - ask: Isn't μ a mean?
    problems: [own-two-states, own-repaired-pair]
    also:
      - I thought mu was the mean
      - same letter as the average
    answer: >-
      In a Markov model of repair, $mu$ (mu) is the repair rate, although statistics uses the same letter for a mean. It
      says how quickly repairs end, so a larger $mu$ means shorter repairs. Its unit is per day or per hour, like that
      of the failure rate $lambda$.
  - ask: What do the square and round brackets in the diagram mean?
    problems: [own-two-states, own-load-sharing, own-repaired-pair]
    also:
      - why is one state in round brackets and another in square brackets
      - why the parentheses in the picture
    answer: >-
      Square brackets mark a state in which the system works, and round brackets a state in which it has failed. They
      are only a way of drawing the diagram, and have no mathematical meaning.
