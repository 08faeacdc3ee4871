format: 1
questions:
  - ask: What is the difference between availability and reliability?
    also:
      - working at a time versus working throughout
      - why isn't it e to the minus lambda t
      - how can it be up so much when it breaks so often
    answer: >-
      Availability is the chance that the unit is working at a given moment, even if it has failed and been repaired
      before. Reliability is the chance that it works throughout a period, with no failure at all. A unit that fails
      often but is mended quickly has a high availability and a low reliability. Ask whether a repaired failure is
      acceptable.
  - ask: Why do I divide by MTBF + MTTR, and not by the MTBF alone?
    also:
      - why add the two means on the bottom
      - isn't it one minus MTTR over MTBF
      - what is a cycle
      - is the unavailability MTTR over MTBF
    answer: >-
      Because a share of the time must be a share of all the time, both up and down. One average cycle is a spell of
      running and then a repair, so it lasts $MTBF + MTTR$. A unit that runs for 9 hours and is repaired in 1 is down
      for 1 hour in 10, and not 1 in 9.
  - ask: Does the MTBF include the repair time?
    also:
      - is time between failures just the running hours
      - MTBF or MTTF for availability
      - my book counts the downtime in the MTBF
    answer: >-
      In this course the MTBF is the mean running time between failures, without the repair. So a whole cycle is the
      MTBF plus the time down. Some books include the repair in the MTBF, and call the running time the MTTF. If a time
      between failures is said to include the repair, do not add the repair again.
  - ask: Which goes on top, λ or μ?
    also:
      - is the numerator the failure rate or the repair rate
      - my availability came out tiny
      - how do I change rates into mean times
      - which rate is on top of the fraction
    answer: >-
      For availability the repair rate goes on top: $A = mu/(lambda + mu)$. This is $MTBF/(MTBF + MTTR)$ rewritten with
      $MTBF = 1/lambda$ and $MTTR = 1/mu$. Faster repair must raise the availability, which is a useful check. With
      $lambda$ on top you get the unavailability, the share of the time spent down.
  - ask: What does "in the long run" mean, and what time do I put in?
    also:
      - no time t is given
      - how long is steady state
      - does it matter that it starts out working
      - how long is the long run, it doesn't say how many hours
    answer: >-
      A long-run availability needs no value of the time. The long run means so many cycles of failure and repair that
      the starting condition no longer matters. The availability is then a steady value, which is the share of all the
      time for which the unit is up. For one unit, it depends only on the mean time up and the mean time down.
  - ask: How do I turn an availability into hours of downtime a year?
    also:
      - where does 8760 come from
      - convert the percent up to hours lost
      - how long is it out of action annually
    answer: >-
      Take the availability from 1, and multiply by the hours for which the unit is wanted. A year of continuous service
      has $365*24 = 8760$ hours. For example, an availability of 0.75 leaves a quarter of the year, or 2190 hours, down.
      Multiplying by the availability itself gives the hours up.
  - ask: Do I add or multiply the availabilities of several units?
    also:
      - can I use the series and parallel rules for uptime
      - how to combine two machines
      - do I average them or times them
    answer: >-
      Multiply, if the units fail and are repaired independently. When all are needed, multiply their availabilities.
      When any one is enough, multiply their unavailabilities to get the share of time for which all are down, and take
      that from 1. These are the rules for reliabilities, with "is up" in place of "survives".
  - ask: Why does it matter whether each unit has its own repair crew?
    also:
      - what is a crew for
      - what changes if they share one repairman
      - why mention the number of technicians
    answer: >-
      With a crew each, no repair ever waits, so one unit's failure does not lengthen another's downtime. If the units
      also fail independently, you may then use the series and parallel rules. With a shared crew, a failed unit may
      have to queue, and the units are no longer independent. That case needs a Markov model.
  - ask: How many digits should I keep in an availability?
    also:
      - it is nearly 1, can I round it
      - my downtime is off after rounding
      - decimal or percent for the uptime
    answer: >-
      Keep enough digits to leave about four significant figures in $1 - A$. Rounding 0.9876 to 0.99 looks harmless, but
      it changes the share of time down from 0.0124 to 0.01, which is about a fifth less. For one unit it is safer to
      find the unavailability directly, as the time down divided by the whole cycle.
  - ask: Is unavailability the same as the probability of failure?
    also:
      - unavailability versus unreliability
      - is being down the same as the chance of failing
    answer: >-
      They differ for a unit that is repaired. Unavailability is the chance that it is down at a given moment, which in
      the long run is the share of the time that it is down. The probability of failure is the chance that it fails at
      least once in a period, however quickly it is then mended.
  - ask: Why can't I divide all the hours wanted by the number of breakdowns?
    problems: [own-downtime-log]
    also:
      - do I subtract the repair hours first
      - which time goes on top for the MTBF
      - how do I get the running time
    answer: >-
      Because the hours wanted include those spent under repair, and this MTBF counts only running time. The line cannot
      break down while it is already stopped. Take the hours under repair from the hours wanted to get the running time,
      and share that among the breakdowns.
  - ask: What does it mean that the line was "wanted" for those hours?
    problems: [own-downtime-log]
    also:
      - why not use a full year of 8760 hours
      - what is a bottling line
      - what about nights and the rest of the year
    answer: >-
      They are the hours in which the factory meant the line, which fills bottles, to be running. In each of them it was
      either running or under repair. The rest of the year counts as neither up nor down, so you do not need the length
      of a year. Work only with the hours in the log.
  - ask: Are the hours under repair for one breakdown, or for all of them?
    problems: [own-downtime-log]
    also:
      - what does in all mean
      - is the repair time given already the MTTR
      - total downtime or each failure
    answer: >-
      They are the total for all the breakdowns of the year. The MTTR is the average for one repair, so share that total
      among the breakdowns, each of which needed one repair. Check the unit of your result: it should be hours per
      repair, and not repairs per hour.
  - ask: Which units of the station are in series, and which in parallel?
    problems: [own-repaired-plant]
    also:
      - what does at least one of two pumps mean
      - where does the valve go in the diagram
      - do I need both pumps
    answer: >-
      The two pumps are in parallel, because either is enough. The valve is in series with that pair, because the
      station stops without it. Find the availability of a pump and of the valve, each from its own two means. Then
      combine the pumps, and bring in the valve last.
  - ask: What does "whatever the state of the others" mean?
    problems: [own-repaired-plant]
    also:
      - can a pump break while the valve is down
      - is the second pump a standby
      - do the units affect each other
    answer: >-
      It means that each unit goes through its own cycle of running and repair, without regard to the rest. Both pumps
      run whenever they can, and a unit may fail even while the station is stopped. So at any moment the units are up or
      down independently, which is what allows you to multiply their probabilities.
  - ask: Why isn't the time until both pumps are down just half, or twice, the MTBF?
    problems: [own-repaired-plant]
    also:
      - how do I find when the two are first out together
      - can I get the mean time from the availability
      - does the valve matter in the last part
    answer: >-
      Because a failed pump is usually repaired before the other fails, and the pair then starts afresh. Both are down
      only when a failure comes during a repair. Take the two pumps alone, without the valve, each with the failure rate
      $lambda = 1/MTBF$ and the repair rate $mu = 1/MTTR$. The lesson on Markov models derives the mean time to failure
      of such a pair, which you can read with `tutor learn markov`.
  - ask: Which numbers are the pump's, and which the valve's?
    problems: [own-repaired-plant]
    also:
      - there are four numbers, which ones belong to which unit
      - what does for the valve these are mean
    answer: >-
      The first two numbers are the MTBF and the MTTR of each pump. The next two are the valve's, in the same order: its
      mean running time and then its mean repair time. The availability of one pump needs only the pump's two numbers.
  - ask: Which of the crane's times count in which availability?
    problems: [own-three-availabilities]
    also:
      - difference between inherent, operational and use
      - do I include paperwork and waiting for spares
      - which numbers do I ignore
    answer: >-
      Each form is the time up divided by the time up plus the time down. Inherent availability counts running as up,
      and only the repair as down. Operational availability also counts the paperwork and the wait for spares as down.
      Use availability keeps all that downtime, and counts the idle hours as up too.
  - ask: Is idle time up or down?
    problems: [own-three-availabilities]
    also:
      - what does standing idle but ready mean
      - the crane is not working so isn't that downtime
      - where do the unused hours go
      - do the idle hours go on the top or bottom or both
    answer: >-
      It is never down, because an idle crane is in working order and merely has nothing to lift. The inherent and
      operational forms, as they are defined in this problem, leave the idle hours out altogether. The use availability
      counts them as time up, so they go into both the top and the bottom of the fraction.
  - ask: Why does paperwork count against the crane?
    problems: [own-three-availabilities]
    also:
      - what has admin got to do with a failure
      - why are there three different availabilities
      - do the delays happen one after another
    answer: >-
      Because the crane cannot work while a repair is being reported and approved, any more than while it is being
      mended. The delays and the repair follow one another, so their means add. Inherent availability leaves the delays
      out in order to judge the design alone. Operational availability includes them in order to judge the support as
      well.
  - ask: Do I use the contract's availability for the present downtime?
    problems: [own-uptime-target]
    also:
      - which availability is the link's now
      - what is the contract number for
      - target versus actual uptime
      - do I use the target here in this part, or is that for later
      - use the demanded availability here
      - do I use the availability that the contract demands
    answer: >-
      The link's present share of time down comes from its own mean running time and mean repair time. The contract
      states what it ought to achieve, and not what it does achieve. You need the contract's figure only when you are
      asked what repair time would just meet it.
  - ask: How do I work back from the target to a repair time?
    problems: [own-uptime-target]
    also:
      - rearrange the availability formula for MTTR
      - what does just meet the contract mean
      - how fast must it be fixed
    answer: >-
      Set $MTBF/(MTBF + MTTR)$ equal to the availability in the contract, and keep the MTBF as it is. Dividing the MTBF
      by that availability gives the longest cycle allowed. The repair time is what remains of that cycle after the
      running time. Keep every digit, since you subtract two nearly equal numbers.
  - ask: Doesn't a second link simply halve the downtime?
    problems: [own-uptime-target]
    also:
      - what is a like link
      - do I add or square for both being down
    answer: >-
      A second link cuts the downtime to far less than half. Both are down only when their outages overlap, and they are
      independent, so their unavailabilities multiply. Two links that were each down for a tenth of the time would both
      be down for a hundredth. A like link is an identical one, so use the original mean times for each.
  - ask: Which repair time do I use when a second link is added?
    problems: [own-uptime-target]
    also:
      - the original hours or the new repair time from the part before
      - old or new MTTR for two radio links
    answer: >-
      Use the original repair time, from the statement, for both links. The second link is added *instead* of speeding
      up the repairs, so the time that would meet the contract does not apply. Each link is down for the same share of
      the time as the present one.
  - ask: How can a repair have a rate?
    problems: [own-point-availability]
    also:
      - what does mu per hour mean
      - is mu the time to fix the conveyor
      - completed at a constant rate
    answer: >-
      The rate $mu$ says how quickly repairs end while the conveyor is down. It is one over the mean time to repair, so
      a rate of 0.25 per hour would mean repairs that average 4 hours. A constant rate makes the length of a repair
      exponential. It is not a mean, although the same letter is used for one elsewhere.
  - ask: Why is the chance of working at a given time above the long-run value?
    problems: [own-point-availability]
    also:
      - why not use the steady state answer again
      - why lambda plus mu in the exponent
      - why isn't it the same as the first part
    answer: >-
      Because the conveyor is known to be working at time 0, so its availability starts at 1 and falls towards the
      long-run value. The gap between the two shrinks by the factor $exp(-(lambda + mu)*t)$. Both rates appear because
      both failures and repairs make the starting condition matter less. Check that your formula gives 1 at time 0.
  - ask: Does the repair rate matter for working throughout?
    problems: [own-point-availability]
    also:
      - working the whole time without stopping
      - do I leave out mu
    answer: >-
      Leave the repair rate out. To work throughout, the conveyor must not fail even once, and a repair could come only
      after a failure. So this is its reliability, which depends on the failure rate and the time alone. It must come
      out below the chance of working at the end of those hours, which also includes failures that have been mended.
  - ask: How do I find the share of the first hours that it works?
    problems: [own-point-availability]
    also:
      - can I average the start and end values
      - mean availability over an interval
      - why do I have to integrate
      - do I average it, and with which formula
    answer: >-
      Average the point availability $A(t)$ over those hours, by integrating it and dividing by their number. The curve
      is not a straight line, so the average of its two ends will not do. Its constant part is its own average, and only
      the exponential needs integrating. The result must lie between 1 and the availability at the end.
  - ask: Isn't μ a mean?
    problems: [own-point-availability]
    also:
      - I thought mu was the mean, why is it a rate here
      - does mu stand for the average
    answer: >-
      In repair models $mu$ is the repair rate, although statistics uses the same letter for a mean. It is given per
      hour, which shows that it is a rate. The mean time to repair is one over it.
  - ask: Does it matter that the conveyor is working at time 0?
    problems: [own-point-availability]
    also:
      - does the starting state affect the result
      - what changes because it starts out working
    answer: >-
      It makes no difference to the long-run share, because the effect of the start dies away after many failures and
      repairs. It does matter for every question about the first few hours, since the availability then starts from 1.
  - ask: What is the difference between working at a time and working throughout?
    problems: [own-point-availability]
    also:
      - difference between at and throughout those hours
      - at the end versus the whole time
    answer: >-
      Working *at* a time asks only about that moment, so the conveyor may have failed and been repaired before it. That
      is its point availability. Working *throughout* allows no failure at all from the start until then. That is its
      reliability, which is the smaller of the two.
  - ask: When is the boiler down?
    problems: [own-repair-crews]
    also:
      - what does needs two of its three feed pumps mean
      - do all three have to break
      - why is there a factor of 3 for two down
    answer: >-
      It is down whenever fewer than two of the pumps that feed it with water are working, which means that two or three
      are down. Add the probabilities of those two cases. With a crew each, the pumps are independent, so use the
      binomial distribution. Remember to count the ways of choosing which pumps are down.
  - ask: Why can't I use the binomial formula with only one crew?
    problems: [own-repair-crews]
    also:
      - what changes with a single repair team
      - how do I set up the states for the pumps
      - what are the rates when pumps queue
    answer: >-
      Because a failed pump may now wait for another's repair, so the pumps are no longer up or down independently. Use
      a Markov chain whose state is the number of pumps down. Failures come at one pump's rate times the number still
      running, and repairs end at one crew's rate however many are waiting. Balance each pair of neighbouring states.
  - ask: Why would a pump run while the boiler is down?
    problems: [own-repair-crews]
    also:
      - can the last pump still fail
      - do I need a state with all three broken
      - what does not under repair or waiting mean
    answer: >-
      It is an assumption of the model: a pump in working order always runs, and so can always fail. The last pump may
      therefore fail while the other two are down. You need to allow for none, one, two and three pumps down. With a
      crew each, this assumption also keeps the pumps independent.
  - ask: How do I find the hours that the extra crews save?
    problems: [own-repair-crews]
    also:
      - which answers do I subtract
      - benefit of more repair teams
      - convert the difference to a yearly saving
    answer: >-
      Compare the boiler's unavailability with one crew and with three. Each is a share of the time, so multiplying it
      by the hours in a year gives a yearly downtime. The saving is the difference between those two downtimes. Use the
      boiler's figures, and not the unavailability of a single pump.
  - ask: What do I need for one pump's unavailability?
    problems: [own-repair-crews]
    also:
      - is the unavailability just the repair time divided by the running time
      - do I divide by the number of crews
      - do I need a whole Markov diagram for one pump
      - is two of its three needed for the question about one pump
    answer: >-
      You need only its mean running time and its mean repair time. With a crew each, the other pumps do not affect it,
      so you need no Markov diagram, no division by the number of crews, and nothing about the boiler. Find the share of
      one whole cycle that is spent under repair. A cycle is a run plus a repair, and not the run alone.
