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
      - when do I need a Markov chain
      - isn't it one minus the product of the failure chances
      - why not square the single unit's answer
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
      - what do both, one and none mean
    answer: >-
      It rules out a common cause, such as a power cut, that would stop both fans at once. The states are named by how
      many fans work. The cabinet must therefore pass from "both" through "one" before it reaches "none". Nothing is
      repaired, so no arrow leads back.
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
