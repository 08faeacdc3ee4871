format: 1
questions:
  - ask: Do I add or multiply the three ratings?
    also:
      - is the RPN the sum or the product of S O D
      - can I average the scores
      - why times them together
      - how do I calculate the risk priority number
      - how do you work out the RPN from S O D
      - do I just add them up
    answer: >-
      Multiply them: $RPN = S*O*D$, with all three taken from the same row of the table. This is an agreed convention,
      and not a law of probability. It makes a mode score highest when it is harmful, frequent and hard to catch all at
      once. Nothing is added, averaged or divided.
  - ask: Why does a high detection rating mean bad?
    also:
      - isn't more detection better
      - the D scale seems backwards
      - should I flip it, divide by it or subtract it from ten
    answer: >-
      The rating measures how likely a fault is to *escape* the checks. A fault that is almost surely caught has
      $D = 1$, and one that is almost never caught has $D = 10$. That way a larger number is worse on all three scales.
      Use $D$ as it is given, without reversing it.
  - ask: Are the ratings probabilities?
    also:
      - do I divide the scores by ten or turn them into percentages
      - is occurrence the number of times it breaks
      - where do the 1 to 10 numbers come from
    answer: >-
      The ratings are whole-number scores, and not probabilities. A team assigns them from agreed descriptions, with 1
      for the best case and 10 for the worst. An occurrence rating is neither a count of failures nor a chance out of
      ten. Put the ratings into the product just as they stand.
  - ask: What unit does an RPN have, and can it exceed 100?
    also:
      - my answer is bigger than 1 or ten, is that wrong
      - is the RPN a percent
      - is a high or low score good
      - what counts as too large
    answer: >-
      It has no unit, and it can be well over 100, because it is a score and not a probability. The least is 1, when all
      three ratings are 1, and the greatest is 1000, when all are 10. A higher score counts against a mode, but is only
      a rough guide to its risk. There is no universal pass mark, so compare it with the other modes in the same
      analysis.
  - ask: What is the difference between a failure mode and its effect?
    also:
      - what do the columns of the table mean
      - mode versus cause versus consequence
      - is mode the most common value
    answer: >-
      The mode is the way in which a part fails, such as a tyre bursting, and has nothing to do with the mode in
      statistics. The effect is what follows for the user, such as losing control of the car. The cause is why it
      happened, such as a nail. Each row of the table deals with one mode.
  - ask: How do I rank failure modes by RPN?
    also:
      - which comes first, the biggest or the smallest
      - can I just pick the highest severity or the largest single number
      - do I need to work out every row
    answer: >-
      Work out the RPN of every row, and put the greatest first. You cannot read this ranking from any one column,
      because a mode with moderate ratings throughout can have the greatest product. Keep the rows separate, and do not
      add or multiply one mode's ratings with another's. Which mode the team should work on first is a separate question
      from this ranking.
  - ask: How do I decide which rating an improvement changes?
    also:
      - which score goes down after a fix
      - does better testing or inspection lower occurrence or severity
      - do all three numbers change
    answer: >-
      Ask what is different afterwards. If the fault arises less often, the occurrence rating falls. If it arises just
      as often but is more likely to be caught before it reaches the user, the detection rating falls. The severity
      rating falls only if the fault does less harm when it does reach the user.
  - ask: What is the difference between an RPN and a criticality number?
    also:
      - is criticality the same as risk priority
      - FMEA versus FMECA, ratings or rates
    answer: >-
      An RPN is a score made from three ratings that a team has judged. A criticality number is an expected number of
      failures with a given effect, worked out from a failure rate and a running time. Use the RPN when you are given
      ratings from 1 to 10, and criticality when you are given a rate and fractions.
  - ask: What is the difference between alpha and beta in a criticality number?
    problems: [own-criticality]
    also:
      - why are there two fractions, do I need both
      - is beta the Weibull shape
      - what does beta equal to 1 mean
      - what are the Greek letters in the table
      - alpha and beta look like the same thing
    answer: >-
      The fraction $alpha$ says how many of the part's failures are in this mode. The probability $beta$ says how many
      of *those* go on to have the listed effect, so $beta = 1$ means that they always do. You need a fraction of a
      fraction, so multiply the two. This $beta$ has nothing to do with a Weibull shape.
  - ask: Is a criticality number a probability?
    also:
      - how can the expected number of failures be a tiny decimal
      - should I round to a whole failure
      - do I need the exponential for Cm
    answer: >-
      A criticality number is an average count, and not a probability: a value of 0.07 would mean about 7 such failures
      among 100 parts that each run for that time. So it needs no exponential, and should not be rounded to a whole
      number. With a constant failure rate, an expected count $m$ gives the probability $1 - exp(-m)$ of at least one
      failure.
  - ask: What is the difference between mode criticality and item criticality?
    also:
      - Cm versus Cr
      - which rows do I sum
      - do I add up all the modes or leave some out
    answer: >-
      A mode criticality number $C_m$ is for one row of the table. The item criticality number $C_r$ is the sum of the
      $C_m$ of the part's modes in one severity class. Leave out the rows of other classes, because a serious effect and
      a trivial one should not be counted together.
  - ask: Which numbers in the table belong to the leaking seal?
    problems: [own-risk-priority]
    also:
      - what do S O and D stand for
      - do I go across the row or down the column
      - do I use the pump and thermostat too
    answer: >-
      Read across the row that begins "Seal leaks". Its three numbers are the severity $S$, the occurrence $O$ and the
      detection $D$, and they are all that its RPN needs. The other rows are separate failure modes, each with an RPN of
      its own.
  - ask: What does it mean that the thermostat drifts?
    problems: [own-risk-priority]
    also:
      - what are the seal, the pump and the thermostat
      - what does clogs mean
      - is washing too cool really a failure
    answer: >-
      The thermostat controls the water's temperature, and it drifts when its setting slowly becomes wrong. That is a
      failure, even though the machine still runs. The seal keeps the water in, and the pump, which clogs when it gets
      blocked, drains it. The calculation needs only their ratings.
  - ask: What do I do with the rating that the new test earns?
    problems: [own-risk-priority]
    also:
      - where does the 2 go
      - do I multiply or divide the old RPN by 2, or subtract it
      - why does it say the thermostat is not changed
      - which number does the 2 replace, S O or D
    answer: >-
      It replaces one of the thermostat's three old ratings, and the other two stay as they were. To see which, ask
      whether the test alters how bad a drift is, how often one arises, or how likely it is to be caught. Then multiply
      the three ratings afresh.
  - ask: What is a stair lift, and why is a rattle a failure?
    problems: [own-rpn-weakness]
    also:
      - what is the footrest, who is the rider
      - does the effect column go into the calculation
    answer: >-
      A stair lift is a powered chair that carries a person, the rider, up and down a staircase. An FMEA lists every way
      in which a part falls short, even a noise that only annoys. The effect is already scored in the severity rating,
      so the footrest's RPN needs just the three numbers in its row.
  - ask: How do I find the least occurrence rating that puts the brake first?
    problems: [own-rpn-weakness]
    also:
      - solve for O so that the brake beats the footrest
      - I got a decimal, round up or down
      - do I use the brake's old occurrence
    answer: >-
      Keep the brake's severity and detection, and treat its occurrence as unknown. Divide the footrest's RPN by the
      product of those two ratings to find where the modes would tie. Ratings are whole numbers, and the brake must be
      strictly ahead, so take the next whole number beyond that.
  - ask: How do I decide which statements about the RPN are true?
    problems: [own-rpn-weakness]
    also:
      - can different risks have the same score
      - does double the RPN mean double the expected loss
      - is every number up to a thousand possible
      - can a dangerous mode rank below a harmless one
    answer: >-
      Test each statement by itself, with ratings that you make up. A claim that something *can* happen needs only one
      example, and a claim about *every* case falls to one exception. For the one on expected loss, which is the average
      cost of failures, ask whether the ratings measure amounts or only put things in order.
  - ask: Should the team simply work on the highest RPN first?
    problems: [own-rpn-weakness]
    also:
      - what kind of rule am I meant to add to the plan
      - how do I choose between the brake and the footrest
      - what do I write for the last part
      - it has the bigger RPN so why not just go with that
    answer: >-
      Judge that by reading the effects as well as the scores. Ask what each failure would do to the rider, and whether
      you could defend the order that the RPNs give. Then name a mode, give your reason, and state a rule about the
      ratings that the team could apply to any such table.
  - ask: Why doesn't the brake's high severity decide the RPN ranking?
    problems: [own-rpn-weakness]
    also:
      - why would a rattling footrest come out more important than brakes that could hurt someone
      - how can the footrest score worse than the brake, that seems silly
      - why would a rattle score higher than the brake
    answer: >-
      The RPN gives its three ratings equal weight, and severity is only one of them. How often a fault arises, and how
      hard it is to detect, each count for as much in the product as the harm does. Work out both scores as they stand.
      Whether their order is a sensible one is for you to judge afterwards.
  - ask: Which row of the table do I use for the footrest?
    problems: [own-rpn-weakness]
    also:
      - do I need only the second row of the table
      - do I use the brake's numbers too
    answer: >-
      Use only the row that begins "Footrest rattles". Its three numbers are the severity, the occurrence and the
      detection, and they are all that its RPN needs. The brake is a separate failure mode, with an RPN of its own.
  - ask: What do I do with the rate per million hours?
    problems: [own-criticality]
    also:
      - what is lambda p, do I divide by a million
      - how long is a season
      - what does not per million seasons mean
    answer: >-
      Divide it by a million to get the rate per hour, and multiply that by the hours run in a season. This gives
      $lambda_p*t$, the expected number of valve failures of every kind. Some handbooks multiply criticality numbers by
      a million, but you are asked not to, so expect a small decimal.
  - ask: What do the severity classes II and IV mean?
    problems: [own-criticality]
    also:
      - is class 2 worse than class 4
      - do I include the weeping stem
      - what do I do with II critical
      - what does the Roman numeral do
    answer: >-
      They are labels for how bad the effect is, from I for catastrophic to IV for minor, so class II is worse than
      class IV. They are not numbers to multiply by. In the calculation they only say which rows belong together when
      you add up an item criticality number.
  - ask: What are the generating set and the valve's failure modes?
    problems: [own-criticality]
    also:
      - what is a set
      - what does weeps at the stem mean
      - sticks shut, sticks open and slow response
      - why doesn't a failure always stop it
    answer: >-
      A generating set is an engine that drives an electric generator, and the valve controls its fuel. The valve may
      jam shut, jam open, move too slowly, or weep, which means leak slightly round its spindle. The set can sometimes
      run on in spite of a fault, and $beta$ is the probability that the listed effect does follow.
  - ask: How do I find the chance that at least one of several sets stops?
    problems: [own-criticality]
    also:
      - can I just multiply Cr by the number of valves
      - turn the criticality into a probability for the whole site
      - do I use the full failure rate
      - just multiply the previous answer by the number of sets
      - do I just multiply part b by the number of sets
    answer: >-
      Multiply the class II item criticality by the number of sets, which gives the expected number of stoppages $m$,
      and not yet a probability. They come at a constant rate, so the probability of none is $exp(-m)$, and "at least
      one" is the rest. Do not use the valve's whole failure rate, since some failures stop nothing.
  - ask: Isn't the commonest mode the one to remove?
    problems: [own-criticality]
    also:
      - can I just pick the biggest alpha or the biggest beta
      - how do I choose for the redesign
      - which lowers Cr the most
    answer: >-
      You cannot tell from how common it is. Removing a mode takes its own $C_m$ out of the sum, and that depends both
      on how common the mode is and on how often it then stops the set. All the modes share $lambda_p*t$, so compare the
      products $beta*alpha$ of the rows in class II.
  - ask: Is the criticality number just alpha times beta?
    problems: [own-criticality]
    also:
      - do I just multiply the two numbers in the row
      - is the product of the fractions enough
    answer: >-
      The product of $alpha$ and $beta$ is only the share of the valve's failures that are in this mode and have the
      effect. A criticality number is an expected count. So multiply that share by the failures of every kind expected
      in a season, which is the rate per hour times the hours.
