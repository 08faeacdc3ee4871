format: 1
questions:
  - ask: Why is λτ divided by 2?
    also:
      - where does the half come from
      - why isn't the PFD just rate times interval
      - average versus just before the test
      - why not just multiply the rate by the 8760 hours
    answer: >-
      Because a demand may come at any time between two tests. For one channel, the chance of a hidden failure is 0 just
      after a test, and climbs almost in a straight line to about $lambda*tau$ just before the next. The average of such
      a line is half its final height. This holds while $lambda*tau$ is small.
  - ask: How can a safety device fail without anyone noticing?
    also:
      - what does stay hidden mean
      - why is a failure called dangerous
      - how does it break when it is doing nothing
    answer: >-
      It spends nearly all its time waiting, so a stuck valve or a dead sensor changes nothing that anyone can see. The
      failure is called dangerous because the device would not act if it were needed. It comes to light only at a proof
      test, when the device is deliberately made to act, or at a real demand.
  - ask: What is the difference between the failure rate and the PFD?
    also:
      - is lambda already the probability of failing on demand
      - does PFD have units
      - don't I need the number of demands
    answer: >-
      The failure rate says how often hidden failures arise, per hour. The PFD is a probability, with no unit: the
      chance that the system is in a failed state when it is called on. It depends on the rate and on how long a failure
      waits to be found. While demands are rare, it does not depend on how many there are.
  - ask: When may I replace 1 − exp(−x) by x?
    also:
      - why is there no exponential in the PFD formula
      - how small is small lambda tau
    answer: >-
      You may do so when $x$, the failure rate times the time, is much less than 1. The approximation is too high by
      about the fraction $x/2$, so for $x = 0.02$ it gives 0.02 in place of 0.0198. The usual PFD formulas rest on it.
      If a problem does not offer the approximation, it is safer to keep the exponential.
  - ask: What do 1oo1 and 1oo2 mean?
    also:
      - is that a hundred and one or a typo
      - how do I read one out of two
      - what is a channel
    answer: >-
      The letters "oo" stand for "out of". The first number is how many channels must work, and the second is how many
      there are, where a channel is one complete means of acting. So 1oo1 is a single channel with no backup. In 1oo2
      either of two is enough, so the system fails to act only if both have failed.
  - ask: What is τ, and which unit must it be in?
    also:
      - what is the symbol that looks like a t
      - why 8760 hours
      - do I use years or hours for the test interval
    answer: >-
      The Greek letter $tau$, tau, is the time from one proof test to the next, and not the length of a test. It must be
      in the same time unit as the failure rate, so that $lambda*tau$ is a pure number. With a rate per hour, a yearly
      test has $tau = 365*24 = 8760$ hours.
  - ask: How do I find the SIL from a PFD?
    also:
      - how to read the table of bands
      - is a higher level better or worse
      - which row does my number fall in
    answer: >-
      Write the average PFD in scientific notation, and find the two powers of ten between which it lies. SIL $n$ needs
      a PFD below $10^(-n)$, so a higher level means a smaller PFD and better protection. Choose the highest level whose
      limit is still above your value. Compare the PFD itself, without rounding it, and not the failure rate.
  - ask: Is the risk reduction factor 1 minus the PFD?
    also:
      - how do I get the RRF
      - why flip the PFD, one over it
      - how can the factor be bigger than 1
    answer: >-
      The risk reduction factor is 1 divided by the PFD. It says how many times rarer the system makes accidents, so it
      is not a probability and is greater than 1. A PFD of 0.05 lets one demand in 20 through, which is a factor of 20.
      Taking the PFD from 1 gives instead the chance that the system works on a demand.
  - ask: Do I add or multiply the probabilities of failure?
    also:
      - sum or product of the PFDs
      - are the elements in series or parallel
      - why may I just plus them together
    answer: >-
      Ask whether one failure is enough to defeat the system. If it is, the elements are in series, and their
      probabilities of failure nearly add, provided that they are small. If all of several independent channels must
      fail, multiply their probabilities of being failed at the same moment. For an average PFD, multiply first and
      average afterwards.
  - ask: Is the common-cause rate added on top of λ?
    also:
      - how do I split the total rate with beta
      - why one minus beta
    answer: >-
      In the β-factor model $lambda$ is a unit's total rate, which includes the common causes, and $beta$ is the
      fraction of it that is due to them. The common part is $beta*lambda$, and the independent part is the rest,
      $(1 - beta)*lambda$. This $beta$ is not a Weibull shape. If a problem gives a shared element a rate of its own,
      use that rate as it stands.
  - ask: Is the β of common causes the same as the Weibull β?
    also:
      - is this beta the same as the Weibull shape
      - I thought beta was the shape, is this a different beta
    answer: >-
      They are unrelated, and only share a letter. In the β-factor model, $beta$ is the fraction of a unit's failure
      rate that is due to common causes, so it lies between 0 and 1. The Weibull $beta$ is a shape, which says how a
      hazard rate changes with age.
  - ask: What does it mean to trip a compressor on demand?
    problems: [own-pfd-single]
    also:
      - what is a trip switch
      - what does the pressure switch do
      - what is a demand here
    answer: >-
      To trip a machine is to shut it down automatically. A demand is an occasion on which that is needed, as when the
      pressure rises too high. The switch is the safety device, and the compressor is only what it protects. The failure
      rate given is the switch's, so you need no figure for the compressor.
  - ask: Why does testing matter, if the switch's failure rate is constant?
    problems: [own-pfd-single]
    also:
      - what does the proof test do
      - why does the probability go back to zero
      - what does negligible time mean
    answer: >-
      A test does not change how often the switch fails, but it limits how long a failure lasts. Every fault is found
      and mended at the test, so the switch is known to work just afterwards, and each interval repeats the one before.
      Tests and repairs take a negligible time, so you add nothing for them.
  - ask: Why is the PFD called an average, and an average of what?
    problems: [own-pfd-single]
    also:
      - is it a mean over many switches
      - at what time do I work out the probability
      - when does the demand come
    answer: >-
      It is an average over time. The chance that the switch has a hidden failure keeps changing, since it grows from
      one test to the next. Nobody knows when a demand will come, so we average that chance over a whole test interval.
      Use this average for the risk reduction factor and for the band as well.
  - ask: What is the usual approximation for a small λτ?
    problems: [own-pfd-single]
    also:
      - nobody told me the usual approximation
      - which approximation may I use
    answer: >-
      It is to replace $1 - exp(-lambda*t)$, the chance of a failure by the time $t$ after a test, with just $lambda*t$.
      The two are very close when $lambda*t$ is much less than 1. That chance then grows in a straight line from one
      test to the next, and the PFD is its average over the interval.
  - ask: Do I count the common cause once, or once for each fan?
    problems: [own-beta-factor]
    also:
      - should I double it for two fans
      - do I square the common cause probability
      - how does dust stop both at once
    answer: >-
      Count it once. A common cause, such as dust that clogs both fans, is a single event that strikes the pair, at the
      rate $beta*lambda$. Treat it as one unit with that constant rate, and find its probability of failure over the
      time given. Do not double the rate, or square the probability.
  - ask: Is β itself the probability of a common-cause failure?
    problems: [own-beta-factor]
    also:
      - isn't the answer just the fraction given
      - which rate goes in the exponential for the first part
      - do I divide by two as for a PFD
      - is it just beta
    answer: >-
      The fraction $beta$ is the share of a fan's failure rate that is due to common causes, and says nothing by itself
      about how likely one is in a given time. Multiply the total rate by $beta$, and use the exponential law with that
      rate. You want the probability by the end of the time, so there is no averaging and no half.
  - ask: How do I combine the common cause with the separate failures?
    problems: [own-beta-factor]
    also:
      - what does from any cause mean
      - how to draw the block diagram for the fans
      - chance that the room loses ventilation
    answer: >-
      Draw the common cause as one block, in series with a parallel pair of fans. The room stays ventilated only if no
      common cause strikes and at least one fan escapes an independent failure. In the pair, give each fan only the
      independent part of its rate. Multiply the two reliabilities, and take the product from 1.
  - ask: What does the designer assume, and which way up is the ratio?
    problems: [own-beta-factor]
    also:
      - how do I get the designer's figure
      - which goes on top, true or assumed
      - does the designer use beta
    answer: >-
      The designer ignores common causes, and treats the fans as an ordinary parallel pair, each with the whole rate
      $lambda$. So $beta$ does not appear in that figure. Find the probability that both fail on that assumption. The
      ratio is the true probability of losing ventilation divided by the designer's, so it compares two probabilities of
      failure.
  - ask: How should I think about adding more fans?
    problems: [own-beta-factor]
    also:
      - what would a third fan do
      - how do I start the explanation in the last part
      - why does extra redundancy stop helping
    answer: >-
      Go back to the block diagram, with the common cause in series with the parallel group. Ask which of those two
      blocks a further fan changes. Then imagine a very large number of fans, and see what becomes of the probability of
      loss. Whatever is left shows where a better design should be sought.
  - ask: What is an overfill trip, and what do its three elements do?
    problems: [own-safety-loop]
    also:
      - what is the logic unit
      - is the trip a journey
      - does it need the sensor and the valve both
    answer: >-
      It is an automatic system that stops a tank from being filled too far. The sensor detects a high level, the logic
      unit decides to act, and the valve shuts off the flow. A hidden failure of any one of them leaves the tank
      unprotected, so the three are in series.
  - ask: What do I do with the failures per million hours?
    problems: [own-safety-loop]
    also:
      - convert the table to a rate per hour
      - my PFD is bigger than 1
      - how can there be less than one failure
      - do I put the number in directly as lambda, or first divide it by one million
    answer: >-
      Divide each by 1 000 000 to get a rate per hour, since the test interval is in hours. For example, 7 failures per
      million hours is 0.000007 per hour. The entries are average rates, so they need not be whole numbers. A PFD above
      1 is a sign that this conversion was missed.
  - ask: Doesn't every demand cause an overfill?
    problems: [own-safety-loop]
    also:
      - how do I get the years between accidents
      - what do I do with the demands a year
      - isn't it one over the demand rate
    answer: >-
      A demand is only an occasion when the level gets too high, and the trip normally stops the flow. An overfill
      happens only if the trip is failed at that moment, which is so for the fraction PFD of demands. Find the overfills
      expected in a year, and take one over that. The demands are already per year, so no conversion is needed.
  - ask: How do I find the test interval for the valve alone?
    problems: [own-safety-loop]
    also:
      - do the sensor and logic unit stay the same
      - what is the PFD budget
    answer: >-
      First turn the risk reduction factor into the greatest PFD allowed, by taking one over it. The sensor and the
      logic unit keep their present interval, so subtract their PFDs from that allowance. What remains is the most that
      the valve may contribute. Set the valve's own PFD equal to it, and solve for its interval.
  - ask: Can I add the three rates first, and use the formula once?
    problems: [own-safety-loop]
    also:
      - sum the rates instead of doing each element separately
      - one formula with the total rate
    answer: >-
      Adding the rates first gives the same result, as long as all three elements have the same test interval, which is
      then a common factor. Convert the total to a rate per hour before you use it. Once the valve has an interval of
      its own, its term must be kept separate.
  - ask: What is a demand on the trip?
    problems: [own-safety-loop]
    also:
      - what does demand mean
      - what are demands
    answer: >-
      A demand is an occasion on which the trip is needed, because the level in the tank has risen too high. If the trip
      works, it stops the flow and no harm is done. If it has a hidden failure at that moment, the tank overfills.
  - ask: How do I turn a risk reduction factor into a PFD?
    problems: [own-safety-loop]
    also:
      - change or convert the required RRF into a PFD
      - what PFD does the factor allow
    answer: >-
      Take one over the factor. For example, a risk reduction factor of at least 20 allows a PFD of at most 0.05. That
      limit is for the whole trip, so the PFDs of all three elements must fit within it.
  - ask: The valves stand in one line, so aren't they in series?
    problems: [own-pfd-pair]
    also:
      - why parallel when they are on the same pipe
      - either can stop the gas flow
      - what is a shutdown valve
    answer: >-
      They are in series along the pipe, but in parallel for reliability. Their job is to stop the gas in an emergency,
      and closing either one does that. The shutdown therefore fails only if both valves fail to close. A reliability
      diagram shows what is needed for the job, and not how the parts are laid out.
  - ask: Why can't I square one valve's average PFD?
    problems: [own-pfd-pair]
    also:
      - why divide by 3 and not 4
      - where does the third come from
      - why does being tested at the same time matter
    answer: >-
      Because the valves are tested together, so both are at their best just after a test and at their worst just before
      the next. The average of a square is then more than the square of the average. At the time $t$ after a test each
      has failed with a probability of about $lambda*t$, so square that first, and then average over the interval.
      Integrating $t^2$ is what brings in the 3.
  - ask: Why is the common-cause term not squared?
    problems: [own-pfd-pair]
    also:
      - how do I add the common causes to the pair
      - can I reuse my first answer
      - why a half in one term and a third in the other
    answer: >-
      Because one event fails both valves, so no second failure is needed. Common causes act like a single channel with
      the rate $beta*lambda$, and take the formula for one channel. The independent failures still act as a pair, but
      now with the smaller rate $(1 - beta)*lambda$. Either can defeat the system, so add the two.
  - ask: Isn't the percentage due to common causes simply β?
    problems: [own-pfd-pair]
    also:
      - the fraction is already given so why calculate
      - share of the PFD from common cause
      - which term over which total
    answer: >-
      The fraction $beta$ is the common causes' share of one valve's failures, and you are asked for their share of the
      pair's PFD. The second valve guards against most independent failures, but against none of the common ones, so the
      shares differ. Divide the common-cause term by the whole PFD that includes it.
