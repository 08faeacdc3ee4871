format: 1
questions:
  - ask: Why can't I just give every subsystem the system's target?
    also:
      - why must each part be better than the whole
      - why is the module reliability higher than the system one
      - isn't it the same reliability for all of them
    answer: >-
      Because each subsystem adds a chance of failure. If they are all needed and fail independently, their
      reliabilities multiply, and a product of numbers below 1 is smaller than any of them. Two subsystems of 0.9 give
      only 0.81. So each one that the system cannot do without must be set a higher target than the system's.
  - ask: Do I divide the system's reliability by the number of subsystems?
    also:
      - can I split the target evenly by dividing by n
      - why a root and not a division
      - do I take the root or raise to the power
      - can't I just divide the target to get an equal share each
    answer: >-
      For equal shares among $n$ subsystems, take the $n$th root of the system's target $R_s$. Independent reliabilities
      in series multiply, so you need the number that gives $R_s$ when $n$ copies of it are multiplied together. For two
      subsystems and a target of 0.36, that is 0.6, and not 0.18. It is a constant failure rate that can be shared by
      dividing, because rates add.
  - ask: How do I take an nth root on a calculator?
    also:
      - how to type the fourth or fifth root
      - what does the power one over n mean
      - my calculator only has a square root button
    answer: >-
      Raise the number to the power $1/n$, and put brackets round that fraction. For example, the cube root of 0.729 is
      typed as `0.729^(1/3)`, which gives 0.9. Without the brackets, the calculator would just divide by 3. To check a
      root, raise it to the power $n$, and see that the original number comes back.
  - ask: How do I turn a reliability target into a failure rate or an MTTF?
    also:
      - get lambda from R and the hours
      - how to undo the exponential and solve for the rate
      - convert the probability to a mean life
      - go backwards from the reliability to a failure rate
    answer: >-
      Start from $R = exp(-lambda*t)$, which holds if the failure rate is constant. The natural logarithm undoes the
      exponential, so $ln(R) = -lambda*t$. Divide by $-t$ to get the rate, and take one over the rate to get the MTTF.
      Use the system's target for the system's rate and a subsystem's own target for its rate, except that in AGREE the
      exponent also contains the subsystem's importance.
  - ask: Why is there a minus sign in front of the logarithm?
    also:
      - my rate or MTTF came out negative
      - what is minus ln R
      - do I use ln or log base ten
    answer: >-
      The logarithm of a number between 0 and 1 is negative, so the minus sign makes the result positive. With a
      constant failure rate, $-ln(R)$ equals $lambda*t$, the rate times the time. Use the natural logarithm, which is
      the `ln` key, because it is the one that undoes $exp$. The `log` key of a pocket calculator gives another number.
  - ask: Isn't the failure rate simply 1 − R divided by the time?
    also:
      - why do I need a logarithm at all
      - can I spread the chance of failing over the hours
      - unreliability over time shortcut
    answer: >-
      Only roughly, and only when failure is very unlikely. With a constant rate, $lambda*t$ is exactly $-ln(R)$, which
      is always somewhat more than $1 - R$. For $R = 0.5$ the two are 0.693 and 0.5, which is a large difference. Use
      the logarithm, since it is right for every target.
  - ask: Do the shares add up or multiply?
    also:
      - do I sum the targets or times them together
      - how can I check my allocation
      - should the allocated values total one
    answer: >-
      If the subsystems are independent and every failure stops the system, the allocated reliabilities multiply to give
      the system's target. Their constant failure rates add to give the system's rate, if all of them run for the whole
      time. The reliabilities do not add up to anything useful. Use either fact to check an allocation when you have
      finished it.
  - ask: What is the difference between equal, ARINC and AGREE allocation?
    also:
      - which method should I use
      - why are there several ways to share out the goal
    answer: >-
      They are three rules for sharing out one target. Equal allocation treats all the subsystems alike, while ARINC
      lets each keep its present share of the failure rate. AGREE shares by the number of modules, and allows for
      running time and importance. The last two are named after the bodies that proposed them, and a problem says which
      rule to use.
  - ask: How many digits should I keep in an allocated reliability?
    also:
      - can I round the target to two decimals
      - rounding changed my MTTF a lot
      - it is almost 1
    answer: >-
      Keep all the digits that your calculator gives until the end. When a reliability is close to 1, what matters is
      its small distance from 1. Rounding 0.9986 to 0.999 changes the probability of failure from 0.0014 to 0.001. A
      failure rate or an MTTF worked from the rounded value is wrong by about the same factor.
  - ask: What do ARINC and AGREE stand for?
    also:
      - what is the acronym ARINC short for
      - what does the name or abbreviation AGREE stand for
    answer: >-
      ARINC stands for Aeronautical Radio, Incorporated, and AGREE for the Advisory Group on Reliability of Electronic
      Equipment. Each body gave its name to a rule for sharing a system's reliability target among its subsystems. ARINC
      goes by their present failure rates, and AGREE by their complexity and importance.
  - ask: Where do the hours come into the modules' target?
    problems: [own-equal-allocation]
    also:
      - do I need the time for the first part
      - what do I do with the number of hours
      - why is the time given
    answer: >-
      The hours only say over what period the reliabilities are measured. The sorter's target and each module's target
      refer to the same period, so the time does not enter when you share one out into the other. You need it when you
      turn a module's reliability into an MTTF, through $R_i = exp(-t/MTTF)$.
  - ask: What is a parcel sorter, and are its modules in series?
    problems: [own-equal-allocation]
    also:
      - what does all needed mean
      - is it series or parallel
      - what is a module in the sorting machine
    answer: >-
      A parcel sorter is a machine that sends parcels to the right outlets, and a module is one of its sections. All the
      modules are needed, so the sorter fails as soon as any one of them does. That is what being in series means. Since
      they also fail independently, their reliabilities multiply to give the sorter's.
  - ask: What do I do with the module that is bought in?
    problems: [own-equal-allocation]
    also:
      - one is purchased and its reliability is already known
      - do I subtract the fixed one or divide
      - how many are left to share the rest
    answer: >-
      Take it out of the product first. A bought-in module comes from a supplier, so its reliability is fixed and is not
      yours to choose. Divide the system's target by that reliability to find what the others must achieve together.
      Then share that equally among the remaining modules, of which there is one fewer than before.
  - ask: Why is a module's MTTF so much longer than the period of the target?
    problems: [own-equal-allocation]
    also:
      - isn't the MTTF just the hours given
      - my mean life looks far too big
    answer: >-
      Because a module must be very unlikely to fail in that period. With a constant failure rate, only about 37% of
      units last as long as their MTTF, so a high reliability needs an MTTF many times the period. Put the module's own
      target, and not the sorter's, into $R_i = exp(-t/MTTF)$, and solve.
  - ask: Which reliability do I use for a module's MTTF?
    problems: [own-equal-allocation]
    also:
      - should I use the system target or my answer from the first part
      - do I use the given reliability or my earlier answer
    answer: >-
      Use the module's own target, which you found in the first part. The reliability in the statement belongs to the
      whole sorter, and would give the sorter's MTTF. Set the module's target equal to $exp(-t/MTTF)$, with the hours
      given as $t$, and take logarithms.
  - ask: What do I do with failures per million hours?
    problems: [own-arinc]
    also:
      - how to convert the table to per hour
      - are the numbers in the table counts or rates
      - do I divide by a million
    answer: >-
      Divide by 1 000 000 to get a rate per hour, so that 40 failures per million hours is 0.00004 per hour. For a
      weight you need not convert, since the unit cancels in the ratio. You must convert before you compare the present
      rates with the allowed rate, which is per hour.
  - ask: Why don't I add up the table to get the machine's greatest rate?
    problems: [own-arinc]
    also:
      - isn't the allowed rate the sum of the three
      - which numbers do I need for the first part
      - present rate versus the maximum permitted
      - do I just add up the present rates
    answer: >-
      The table describes the present machine, and the question is about the next model. The greatest rate that the new
      machine may have comes only from its reliability target and the time, through $R_s = exp(-lambda_s*t)$. The table
      is needed afterwards, to decide how that rate is shared and how much must be improved.
  - ask: How do I find a subsystem's present share?
    problems: [own-arinc]
    also:
      - what is the weight of the printer or coin handler
      - why not a third each
      - why does the worst one get the biggest allowance
    answer: >-
      Divide its present failure rate by the sum of all three present rates. That fraction is its weight, and it gets
      the same fraction of the rate allowed for the new machine. The subsystem that fails most now thus keeps the
      largest allowance. The weight multiplies a failure rate, so find the allocated rate before you find a reliability.
  - ask: How can one percentage serve for all three subsystems?
    problems: [own-arinc]
    also:
      - how do I get the percent reduction
      - which rate do I use for the drop
      - by how much must they improve
    answer: >-
      Each subsystem keeps its share of the total, so every rate shrinks in the same proportion as the total does.
      Compare the machine's allowed rate with its present rate, both per hour. Their ratio is the fraction that may
      remain, and the fall is the rest. A rate that goes from 10 to 9 has fallen by 10%.
  - ask: Do I use a subsystem's rate from the table, or its allocated rate?
    problems: [own-arinc]
    also:
      - old rate from the table or a new rate
      - which rate gives the reliability of the coin handler
    answer: >-
      Use the new, allocated rate, since the reliability wanted is a target for the next model. The rate in the table
      serves only to find the subsystem's weight. Multiply that weight by the rate allowed for the whole machine, and
      put the result into the exponential law.
  - ask: What are the steps of the ARINC method?
    problems: [own-arinc]
    also:
      - never heard of ARINC, what is the first step
      - how does the method work
    answer: >-
      First turn the machine's reliability target into the greatest failure rate that it may have. Then find each
      subsystem's share of the present total rate. Finally give each subsystem that same share of the allowed rate. The
      first step needs only the target and its hours.
  - ask: What is the difference between a unit and a module?
    problems: [own-agree]
    also:
      - what is capital N and what is small n
      - do I count three or all the modules
      - what does the modules column mean
    answer: >-
      The units are the navigator, the scanner and the camera, and each is built of many small modules. The number of
      modules, $n_i$, measures how complex a unit is. $N$ is the total of that column, and not the number of units. A
      unit is allowed the fraction $n_i/N$ of $-ln(R_s)$.
  - ask: Why don't the importances add up to 1?
    problems: [own-agree]
    also:
      - what does the importance w mean
      - how can the survey succeed if the scanner broke
      - are these weights like in ARINC
    answer: >-
      They are not shares of anything. Each is a separate probability: the chance that the survey fails, given that this
      unit has failed. An importance of 1 means that the unit's failure always spoils the survey, and 0.5 would mean
      that it does so half of the time. Use each as it stands in the table.
  - ask: How long is the flight, and which hours do I use?
    problems: [own-agree]
    also:
      - the mission time is not given
      - why does each unit have different hours switched on
      - what are operating hours
    answer: >-
      Use each unit's own hours switched on, from its row of the table. A unit is taken to fail only while it is on, so
      you do not need the length of the flight. Its MTTF is in operating hours too, which means that the hours for which
      it is switched off are not counted.
  - ask: Does the importance count when I ask whether the scanner itself fails?
    problems: [own-agree]
    also:
      - scanner breaking versus the survey being spoiled
      - do I include w in the probability of failure
      - when do I leave out the importance
    answer: >-
      Leave the importance out, since it says what follows a failure, and has no effect on whether the scanner fails
      once its MTTF is fixed. Treat the scanner as an ordinary unit with a constant failure rate, running for its own
      hours. The importance belongs in the exponent only when you ask whether the survey succeeds.
  - ask: How do I allow for the camera on offer?
    problems: [own-agree]
    also:
      - what does just meet their allocations mean
      - do I multiply the target by the new camera's reliability
      - the camera has a different MTTF
    answer: >-
      Replace the camera's allocated share with the term for the real camera. The exponent for the whole survey is the
      sum of one term $w_i*t_i/theta_i$ for each unit. A unit that just meets its allocation contributes exactly its
      share of $-ln(R_s)$. Do not start from the whole of $R_s$, which already allows for a camera.
  - ask: What does an equal share of −ln R_s mean?
    problems: [own-agree]
    also:
      - why share out minus ln Rs
      - what is it that every module takes a share of
    answer: >-
      It means that $-ln(R_s)$ is split evenly among all the modules, so a unit gets one share for each module in it.
      The units' probabilities of success multiply to give $R_s$, so their exponents, without the minus signs, add up to
      $-ln(R_s)$. That number is thus a total allowance for failure, which can be shared by simple division.
  - ask: Which numbers do I need for one unit's MTTF, and where do they go?
    problems: [own-agree]
    also:
      - what are the letters with a little i
      - which numbers do I need for the navigator
      - where does the importance go in the formula
      - can I just divide the hours by the chance of failure
    answer: >-
      You need the unit's own row, the total number of modules and the system's target. The small $i$ labels the row:
      $n_i$ is the unit's modules, $t_i$ its hours and $w_i$ its importance, which multiplies those hours. Set the
      unit's exponent, without its minus sign, equal to its share of $-ln(R_s)$, and solve for its MTTF, $theta_i$. Even
      a unit of importance 1 gets only its share, and not the whole allowance.
  - ask: Do the navigator and the scanner change when the camera does?
    problems: [own-agree]
    also:
      - do I redo or recalculate the other two units
      - keep the navigator and scanner as they are
    answer: >-
      They keep their allocations, so nothing is shared out again. Each still contributes its own share of $-ln(R_s)$ to
      the exponent for the survey. Only the camera's term changes, and you work that out from the MTTF on offer.
