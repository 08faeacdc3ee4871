format: 1
questions:
  - ask: Why do I divide by the reliability at the present age?
    also:
      - why is there a fraction of two reliabilities
      - what goes on the bottom
      - why not just R at the total time
    answer: >-
      You know that the unit has survived so far, so only the units that reach its present age $T0$ are like it. They
      are the share $R(T0)$ of all new units, and the share $R(T0 + t)$ go on for the further time $t$. The chance that
      you want is the second share as a fraction of the first.
  - ask: What does the vertical bar mean?
    also:
      - what is the line inside the brackets
      - is the bar a division
      - how do I read R(t given T0)
    answer: >-
      Read it as "given". What follows the bar is known to be true, and what comes before it is being asked about. So
      $R(given(t, T0))$ is the chance of surviving a further time $t$, given that the unit has survived to the age $T0$.
      The bar is not a sign of division.
  - ask: Do I use the further time or the total age?
    also:
      - do I add the hours already run
      - which time goes on top
      - more hours versus reaching an age
    answer: >-
      The reliability function always takes a total age, counted from new. In the ratio $R(T0 + t)/R(T0)$, $T0$ is the
      present age and $t$ is the further time. If the question says "for so much longer", add that further time to the
      present age to get the numerator's age. If it says "to the age of", the addition has already been made.
  - ask: Can I ignore the time that the unit has already run?
    also:
      - can I treat a used one as new
      - restart the clock
      - does the past matter
    answer: >-
      The time already run can be ignored if the failure rate is constant, but for other lives it generally matters. If
      the unit comes from a mixture of kinds with different rates, or if you are in doubt, use $R(T0 + t)/R(T0)$. That
      ratio holds for any life, with $T0$ for the present age and $t$ for the further time.
  - ask: How do I know that a question is conditional?
    also:
      - when do I divide and when do I subtract
      - new unit or one that has survived
      - which words mean given
    answer: >-
      Look for news that the unit is working at some age, such as "has run for", "has survived" or "given that". Then
      divide by the reliability at that age. If the question is about a new unit that is to fail between two ages,
      nothing is known yet, so use $R(t1) - R(t2)$ without dividing.
  - ask: Why not multiply the two reliabilities?
    also:
      - times the chance of surviving so far
      - what happened to P(A and B)
      - why is the numerator only one term
    answer: >-
      The two events are not independent, because a unit that reaches the later age $T0 + t$ must have reached the
      earlier age $T0$. The chance of both is therefore just $R(T0 + t)$. The rule of conditional probability then
      divides that by the chance of what is known, $R(T0)$.
  - ask: The unit has survived, so is its reliability so far not 1?
    also:
      - we already know it works, why use a probability for the past
      - shouldn't the bottom be one
      - it has not failed yet
    answer: >-
      Given what you know, it is 1, and the division is what makes it so. $R(T0)$ is the chance that a new unit would
      have had of getting this far. With no further time, the ratio is $R(T0)/R(T0) = 1$, and it falls from there as the
      further time grows.
  - ask: Is a used unit always less reliable than a new one?
    also:
      - surely older is worse
      - isn't it due to fail soon
      - can a survivor be better than new
      - shouldn't an old one be more likely to die than a new one
    answer: >-
      A used unit may be less reliable than a new one, as reliable, or more so. It depends on the hazard rate, which is
      the risk to a unit that is still working. Compare the hazard over the coming period for a unit of the present age
      with that for a new unit. Whichever has the smaller area under its hazard over that period is the likelier to
      survive it.
  - ask: How do I find the chance that a used unit fails?
    also:
      - conditional probability of breaking in the next period
      - can I divide the two F values
      - one minus which number
    answer: >-
      A unit of the age $T0$ survives a further time $t$ with the chance $R(T0 + t)/R(T0)$, so subtract that from 1. Do
      not divide one probability of failure by another. What you know is that the unit survived, so the denominator is
      always the reliability at its present age.
  - ask: How do I divide one exponential by another?
    also:
      - do the exponents subtract
      - simplify the ratio of two exp terms
      - cancel the e
    answer: >-
      Subtract the exponents, since $exp(-x)/exp(-y) = exp(-(x - y))$. Work out each exponent in full at its own age
      before you subtract. If the exponent has a power of the time in it, that is not the same as subtracting the ages
      first. The result must lie between 0 and 1.
  - ask: What is a power surge, and why does it matter that surges come at random?
    problems: [own-memoryless]
    also:
      - what is a router
      - does the router wear out
      - which distribution do surges give
    answer: >-
      A surge is a brief excess of voltage in the supply, and a router is a device that passes on network traffic. The
      statement makes surges the only cause of failure, so the router's life is the wait for the next one. A wait for
      events that come at random, at a constant rate, has an exponential distribution.
  - ask: Which of the router's three times goes where?
    problems: [own-memoryless]
    also:
      - which number is the mean
      - what do I do with the hours already worked
      - no failure rate is given
      - which time do I put in the formula for t
    answer: >-
      The average life is the mean, and its reciprocal is the failure rate. The hours already worked are the present age
      $T0$, and the "hours more" are the further time $t$. Put them into $R(T0 + t)/R(T0)$, and simplify before you
      calculate, to see which of them matter.
  - ask: Has the router not used up part of its average life?
    problems: [own-memoryless]
    also:
      - subtract the hours worked from the mean
      - how many hours are left
      - it is near or past its average so it should die soon
      - it has already used up most of its hours, so surely it will die soon
    answer: >-
      The mean is an average over many routers, and is not a stock of hours that each one uses up. So subtracting the
      age from it is not valid. Ask what has to happen for this router to fail, and whether the hours already worked
      change how long it must wait for that.
  - ask: How do I judge whether replacing the router would help?
    problems: [own-memoryless]
    also:
      - swap it for a new one
      - is a fresh router safer
      - no length is given for next month
    answer: >-
      Compare two chances of failing in the same month: that of the used router, and that of a new one in its place. You
      need no figure for the length of the month. Think about what causes a failure, and ask whether that cause treats
      the two routers differently.
  - ask: Do the hours that the router has already worked matter?
    problems: [own-memoryless]
    also:
      - does its age matter
      - can I ignore the past hours
    answer: >-
      Test that by writing the conditional reliability $R(T0 + t)/R(T0)$, with the hours already worked as $T0$ and the
      further hours as $t$. Put in the exponential reliability, and simplify. The past hours matter only if $T0$ is
      still there afterwards.
  - ask: What are theta, t0 and d for the turbocharger?
    problems: [own-overhaul-limit]
    also:
      - what is a turbocharger
      - is theta the mean or maximum life
      - which number is the voyage
    answer: >-
      A turbocharger forces air into an engine, and you can treat it as one unit. The constant $theta$ sets the time
      scale of its reliability function, and is neither its mean nor its longest life. The age $t0$ is the running that
      it has already done, and $d$ is the further running that one voyage needs.
  - ask: The formula has exp in it, so why is the turbocharger not memoryless?
    problems: [own-overhaul-limit]
    also:
      - why can't I just put in the voyage length
      - what does the square change
      - why does the age not cancel
    answer: >-
      Only a life whose exponent is proportional to the time is memoryless. This exponent has the time squared, so each
      further hour adds more to it than the last, which describes wear. Putting in the voyage alone would give the
      chance for a new turbocharger. Use the ratio of the reliabilities at the two ages.
  - ask: How do I find how many more hours the turbocharger can run?
    problems: [own-overhaul-limit]
    also:
      - solve for the extra time with a target
      - do I set R equal to r
      - do I subtract the age at the end
    answer: >-
      Set the conditional reliability equal to the target, with the age at the end as the unknown. Take natural
      logarithms, which leaves a difference of two squares, and solve for that age. It is counted from new, so take off
      the hours already run to get the further hours.
  - ask: How does the greatest starting age differ from the further hours?
    problems: [own-overhaul-limit]
    also:
      - the last two parts look the same
      - unknown age is on the top and the bottom
      - oldest it can be before a voyage
    answer: >-
      For the further hours, the starting age is known and the length of the run is not. For the greatest starting age,
      the run is one voyage and the starting age is unknown, so the given $t0$ plays no part. Write the conditional
      reliability with that unknown in both places, take logarithms, and expand the square.
  - ask: Which time goes in for t, for the next voyage?
    problems: [own-overhaul-limit]
    also:
      - do I put in the voyage or the total hours for t
      - can I just put the voyage in and forget the hours already run
      - how do I use the information that it has already run without failing
      - which t goes in
    answer: >-
      Use the function twice: at the age when the voyage ends, which is the hours already run plus the voyage, and at
      the present age. Divide the first reliability by the second. The voyage's length alone would give the chance for a
      new turbocharger, and this one has worn.
  - ask: What is the symbol like a zero with a line through it?
    problems: [own-overhaul-limit]
    also:
      - what is the 0 with a line through it
      - name of the Greek letter theta
    answer: >-
      The symbol is $theta$, the Greek letter theta. It is a given constant that sets the time scale of the wear: about
      37% of new turbochargers reach that age. It is neither the mean life nor the longest life.
