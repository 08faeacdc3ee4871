format: 1
questions:
  - ask: What is the difference between the hazard rate and the failure density?
    also:
      - h(t) versus f(t), aren't they the same thing
      - is the density just the failure rate
      - both are per hour so which one do I use
      - the density is already per month so why isn't that the hazard
    answer: >-
      They count the same failures against different groups. The density $f(t)$ is the rate of failure as a fraction of
      all the units that started, and the hazard rate $h(t)$ is the rate as a fraction of those still working. So
      $h(t) = f(t)/R(t)$. Use the hazard rate when you know that a unit has reached the age $t$.
  - ask: Why do I divide the density by the reliability?
    also:
      - do I multiply or divide f and R
      - which goes on top of the fraction
      - why not divide by F, the share that failed
    answer: >-
      Divide because only the survivors can fail. The density is a share of all the original units, but only the
      fraction $R(t)$ are still at risk. If 2% of the original units fail in a year, and only a quarter were left, that
      is 8% of those left. To go the other way, multiply: $f(t) = h(t)*R(t)$.
  - ask: Is the hazard rate a probability?
    also:
      - can the hazard be bigger than 1
      - is h just the chance of breaking
      - should I give the rate as a percentage
    answer: >-
      The hazard rate is not a probability, but a probability per unit of time. So it has a unit, such as "per hour",
      and it can be greater than 1. Multiply it by a short length of time to get, approximately, the probability that a
      working unit fails in that time. For a long time, work from the reliability function.
  - ask: Why can't I just put the hazard rate into the exponential formula?
    also:
      - why not e to the minus lambda t
      - can I simply multiply the rate by the time
      - why do I have to integrate
      - plug in the time and use exp(-h*t)
    answer: >-
      The formula for an exponential life holds only if the rate has been the same since the age 0. If the rate changes,
      its value at one age does not describe the earlier ages. Find the area under $h(t)$ from 0 to $t$, which is the
      cumulative hazard $H(t)$, and then use $R(t) = exp(-H(t))$.
  - ask: How do I get from a hazard rate to the reliability?
    also:
      - given h(t) how to find R(t)
      - convert the failure rate to a chance of surviving
      - I only have the hazard, where do I start
    answer: >-
      Integrate the hazard rate from 0 to the age that you want, which gives the cumulative hazard $H(t)$. Then change
      its sign and take the exponential: $R(t) = exp(-H(t))$. As a check, your function must be 1 at the age 0, and must
      never rise.
  - ask: How do I integrate a hazard rate that has t in it?
    also:
      - I forgot how to do integrals
      - where does the half come from, why divide by 2
      - why does t become t squared
      - area under the line
    answer: >-
      Take one term at a time: raise the power of $t$ by 1, and divide by the new power. From 0 to $t$, a constant $a$
      gives $a*t$, the area of a rectangle. A term $b*t$ gives $b*t^2/2$, the area of a triangle, which is half its base
      times its height. Add the results, with no constant of integration.
  - ask: What is the difference between small h and capital H?
    also:
      - lowercase versus uppercase h
      - hazard rate or cumulative hazard, which is which
      - does big H have units
    answer: >-
      Small $h(t)$ is the hazard rate at one age, in a unit such as "per hour". Capital $H(t)$ is the cumulative hazard:
      the area under that rate from 0 to $t$, which is a pure number. Integrate $h$ to get $H$, and differentiate $H$ to
      get $h$. It is $H$ that goes into $R(t) = exp(-H(t))$.
  - ask: Is the cumulative hazard the same as the probability of failure?
    also:
      - isn't H just F
      - can I do one minus H for the reliability
      - my area came out more than 1
    answer: >-
      The cumulative hazard $H(t)$ is not a probability, and it can be greater than 1. The probability of failure is
      $F(t) = 1 - exp(-H(t))$. The two are close only when $H$ is small: $H = 0.01$ gives $F = 0.00995$, but $H = 2$
      gives $F = 0.865$.
  - ask: Why does an exponential appear when the hazard rate is not constant?
    also:
      - where does the e come from
      - why is there a minus sign in the exponent
      - why is H equal to minus ln R
    answer: >-
      The hazard rate is the rate at which $ln(R(t))$ falls, for any continuous life. Adding up that fall from the age 0
      gives $ln(R(t)) = -H(t)$, and the exponential undoes the logarithm. So $R(t) = exp(-H(t))$ does not assume an
      exponential life. That life is only the special case in which the hazard rate is constant.
  - ask: What is the letter u in the integral?
    also:
      - where did u come from
      - what does du mean
      - why did t change to another variable
    answer: >-
      It is the age again, under another name. The letter $t$ is already the upper limit of the integral, so $u$ stands
      for each of the ages from 0 up to $t$. Write the hazard rate with $u$ in place of $t$, integrate, and put in the
      limits. No $u$ is left in the result.
  - ask: How do I tell whether a hazard rate is increasing or decreasing?
    also:
      - does the risk go up or down with age
      - reliability drops so isn't the hazard falling too
      - how do I know if it is wearing out
    answer: >-
      Find $h(t)$ itself, and look at the sign of its slope. Working it out at a young, a middle and an old age is a
      useful check. Do not judge by $R(t)$, which falls whatever the hazard rate does, or by the density, which may fall
      merely because few units are left.
  - ask: Is the mean life just one over the hazard rate?
    also:
      - can I flip the failure rate to get MTTF
      - average life from h(t)
      - why not 1/lambda
      - can I do 1/h(t), one divided by h
    answer: >-
      The mean life is one over the hazard rate when that rate is constant. If the rate changes with age, there is no
      single rate to take the reciprocal of. In that case find the reliability function, $R(t) = exp(-H(t))$, where
      $H(t)$ is the area under the hazard rate up to $t$. The mean life is the area under $R(t)$, from 0 to the greatest
      possible age.
  - ask: Do I need to put the age into the calculation?
    problems: [own-hazard-meaning]
    also:
      - what do I do with the months
      - do I multiply by t
      - there is no formula to plug the time into
    answer: >-
      The age is not needed, since it only says where the reliability and the density were measured. $R(t)$ and $f(t)$
      are values at that age, and not products with $t$, and both are given to you as numbers. Combine those two numbers
      by the definition of the hazard rate.
  - ask: What does Δt mean, and how long is it?
    problems: [own-hazard-meaning]
    also:
      - what is delta t
      - the triangle symbol before t
      - which number is the short time
      - what is the triangle t
    answer: >-
      It is the length of the short period ahead, and is not the age of the alternators. The question asks about the
      next month, so that month is the period. Express it in months, because the hazard rate is per month. The hazard
      rate times that length is about the chance that one working alternator fails in it.
  - ask: Should I multiply the size of the fleet by the reliability first?
    problems: [own-hazard-meaning]
    also:
      - haven't some of the buses broken down
      - use the density or the hazard for the number of alternators
      - how many are still working
    answer: >-
      Use the size of the fleet as it is given. The alternators that are counted in the fleet are all working at that
      age, so the earlier failures have already been left out. That is also why the hazard rate applies to them, and not
      the density. Multiply their number by the chance that one of them fails in the month.
  - ask: How can a fraction of an alternator fail?
    problems: [own-hazard-meaning]
    also:
      - why not round to a whole number
      - expected number has a decimal
      - half a failure makes no sense
    answer: >-
      It cannot. An expected number is an average over many such fleets, each of which has a whole number of failures.
      If half of the fleets had 2 failures and half had 3, the expected number would be 2.5. So leave your result as it
      comes out.
  - ask: Is the hazard rate f/R or R/f?
    problems: [own-hazard-meaning]
    also:
      - f over R or R over f, which way round
      - do I multiply the two numbers or divide
    answer: >-
      The density goes on top, and the reliability underneath: $h(t) = f(t)/R(t)$. Divide, and do not multiply,
      because the same failures are being counted against a smaller group, the survivors. As a check, the hazard rate
      must come out greater than the density.
  - ask: Is the number in front of t the failure rate?
    problems: [ch52-6, concepts-3]
    also:
      - why is there a t after the number
      - is that lambda
      - is the rate constant
      - what does the t in the hazard mean
    answer: >-
      The hazard rate is the number in front multiplied by the age $t$. It starts at 0 and grows in proportion to the
      age, so a unit twice as old has twice the rate. Keep the $t$, and integrate the whole product.
  - ask: How do I find a time when it is the reliability that is given?
    problems: [ch52-6]
    also:
      - how to get t out of the exponent
      - solve backwards for the design life
      - what do I do with the target reliability
    answer: >-
      Set the reliability function equal to the target, and take natural logarithms of both sides. That gives
      $H(t) = -ln(R)$, where $R$ is the target and $H(t)$ is the integral of the hazard rate. The right side is a
      positive number. Rearrange to leave the power of $t$ alone, and then take its root.
  - ask: Can I set the hazard rate equal to the target reliability?
    problems: [ch52-6]
    also:
      - put h(t) equal to the given number and solve
      - divide the reliability by the rate
      - use one minus R as the hazard
    answer: >-
      The hazard rate is a rate per hour at one age, while the reliability is the probability of surviving all the hours
      up to that age. They are linked only through the area under the hazard rate. Find $R(t) = exp(-H(t))$ first, and
      set that equal to the target.
  - ask: Can I divide −ln(R) by the number in the hazard rate?
    problems: [ch52-6]
    also:
      - minus ln R over lambda like in the other problems
      - can I use the usual design life formula
    answer: >-
      The formula $t = -ln(R)/lambda$ holds only for a constant hazard rate, and this rate grows with age. Integrate
      the hazard rate to get $H(t)$, set that equal to $-ln(R)$, and solve for $t$.
  - ask: Why does the gearbox's hazard rate have two terms?
    problems: [own-cumulative-hazard]
    also:
      - which number is the overloads and which is the wear
      - what are random shocks
      - can I ignore the tiny second term
    answer: >-
      Each term is one cause of failure. The constant term is the overloads, which are equally likely at any age. The
      term with $t$ in it is the wear, which grows with age. Its coefficient looks tiny, but it is multiplied by a large
      number of hours, so keep both terms and integrate each.
  - ask: Is the cumulative hazard just the hazard rate at that time?
    problems: [own-cumulative-hazard]
    also:
      - can I plug the hours straight into h
      - what does cumulative mean for the gearbox
      - do I add up every hour
    answer: >-
      The cumulative hazard adds up the rate over all the hours from new, which is the area under its graph. That area
      is a rectangle for the constant term, plus a triangle for the term that grows. Putting the hours into $h(t)$ gives
      only the rate at that one moment.
  - ask: How do I get the density from the earlier parts?
    problems: [own-cumulative-hazard]
    also:
      - do I have to differentiate for f(t)
      - do I multiply R by small h or big H
      - pdf of the gearbox
    answer: >-
      Use $f(t) = h(t)*R(t)$, which needs no differentiation. Put the age into the given formula for the hazard rate,
      and multiply by the reliability that you have found at that age. Use the rate $h$, and not the cumulative hazard
      $H$. The result is per hour.
  - ask: How does the cumulative hazard give the reliability?
    problems: [own-cumulative-hazard]
    also:
      - turn H into R
      - convert the area into a chance of surviving
    answer: >-
      Change its sign and take the exponential: $R(t) = exp(-H(t))$. Use the cumulative hazard that you have found at
      that same age. Do not take it from 1, since it is not a probability.
  - ask: Which of the two rates do I use?
    problems: [own-stepped-hazard]
    also:
      - can I average the two rates
      - do I add the water and slurry rates together
      - the rate changes part way through
      - two rates, which one
    answer: >-
      Use both, each for the days on which it applies. Multiply each rate by the length of its own period, and add the
      two areas to get the cumulative hazard. Do not add the rates themselves, since they never act together. A plain
      average of them is right only if the two periods are equally long.
  - ask: How many days count at the slurry rate?
    problems: [own-stepped-hazard]
    also:
      - does the clock restart after the change
      - do I subtract the first days
      - is the time the total or extra
    answer: >-
      Only the days after the change count at that rate. The age asked about is counted from new, so take the days in
      clean water away from it. Those earlier days still count, at their own rate, because the seal must survive them to
      reach the slurry.
  - ask: What is slurry, and why does it matter?
    problems: [own-stepped-hazard]
    also:
      - what is a seal
      - why does the hazard jump
      - dirty water
    answer: >-
      Slurry is a liquid that carries solid particles, such as water with sand in it. It is harder than clean water on a
      seal, the part that stops a pump or a pipe from leaking. For the calculation, it matters only that the hazard rate
      steps from one constant value to another on a known day.
  - ask: How do I find the median when the rate changes?
    problems: [own-stepped-hazard]
    also:
      - why not ln 2 over lambda
      - when have half of the seals died
      - which piece is the median in
      - is the median before or after the day of the change
      - how do I know which side the median is on
    answer: >-
      Find the age at which the cumulative hazard reaches $-ln(0.5)$, since the reliability is then one half. First see
      whether the period in clean water supplies that much area. If it does not, divide the area still needed by the
      second rate, and add that time to the age at the change.
  - ask: How do I find the mean life when the rate changes?
    problems: [own-stepped-hazard]
    also:
      - can I add one over each rate
      - MTTF with two pieces
      - average life of the seal
    answer: >-
      Find the area under $R(t)$ in two pieces, and add them. The first runs from 0 to the change, and the second from
      the change to infinity. The second piece starts at the reliability reached at the change, and not at 1. Where the
      hazard rate is constant, the area is the drop in reliability divided by that rate.
  - ask: What is t₀, and why has it no value?
    problems: [ch52-1]
    also:
      - what number is t0
      - there are no numbers to plug in
      - difference between t and t zero
      - what is a cutting head
    answer: >-
      It is a fixed constant: the greatest age that a cutting head, the working end of a cutting tool, can reach. The
      letter $t$ is the age, which runs from 0 up to it. No value is given because the answers are to be formulas. Treat
      it as you would a number when you differentiate or integrate, and type it as `t0`.
  - ask: How do I get the hazard rate from this reliability function?
    problems: [ch52-1]
    also:
      - how do I differentiate the squared bracket
      - chain rule
      - my hazard came out negative
      - go from R(t) to h(t)
    answer: >-
      Differentiate $R(t)$ and change the sign, which gives the density, and then divide by $R(t)$. For a power of a
      bracket, bring the power down, lower it by 1, and multiply by the slope of what is inside. Leave the bracket
      unexpanded, so that it cancels. A negative hazard rate means that a sign has been lost.
  - ask: Do I integrate to infinity for the cutting head's mean life?
    problems: [ch52-1]
    also:
      - what are the limits of the integral
      - my MTTF is infinite
      - where do I stop integrating
    answer: >-
      Stop at the greatest age, $t0$. No head lasts beyond it, so the reliability is 0 from then on and adds no area.
      The given formula holds only up to that age. Beyond it the square would start to rise again, which no reliability
      can do.
  - ask: Is the hazard rate just the derivative of the reliability?
    problems: [ch52-1]
    also:
      - is h(t) the slope of R
      - do I only differentiate R(t)
      - is h(t) just the derivative of R
    answer: >-
      The hazard rate is not the derivative alone. The derivative of $R(t)$, with its sign changed, is the density
      $f(t)$, which counts failures against all the units that started. Divide that by $R(t)$ to count them against
      the survivors: $h(t) = f(t)/R(t)$.
  - ask: Do I use the printed R(t) or the right one?
    problems: [ch52-1]
    also:
      - two versions of R(t) on the screen, which one do I use
      - what is the erratum box
      - printed or corrected formula
    answer: >-
      Use the function in the statement, which the erratum labels "Right". The line labelled "Printed" only records a
      misprint in the source text. That version does not equal 1 at the age 0, so it cannot be a reliability function.
  - ask: How can I tell how the hazard changes when there are no numbers?
    problems: [ch52-1]
    also:
      - do I need to graph or plot it
      - tell if it goes up or down from letters alone
    answer: >-
      Look at where $t$ stands in your formula for $h(t)$, and ask what happens to the value as $t$ grows from 0
      towards $t0$. No graph is needed. If letters are hard to judge, choose any value for $t0$, such as 10, and
      compare the hazard rates at the ages 1, 5 and 9.
  - ask: Why does my reliability come out as 1?
    problems: [concepts-3]
    also:
      - calculator shows all nines
      - answer rounds to one
      - how many decimal places do I need
      - it is basically nothing, can I just put 1
      - what does two digits after the 9s mean
    answer: >-
      The cumulative hazard over these few years is tiny, so the reliability is very close to 1, and a short display
      rounds it up. Give at least two digits after the leading nines. You may also type it as 1 minus a small number,
      since $exp(-x)$ is very nearly $1 - x$ when $x$ is tiny.
  - ask: How do I integrate e to the minus t squared?
    problems: [concepts-3]
    also:
      - I cannot find the antiderivative
      - where does pi come from
      - Gaussian integral for the MTTF
    answer: >-
      Use a standard result, since no elementary function has it as its derivative. For a positive constant $c$, the
      area under $exp(-c*t^2)$ from 0 to infinity is $sqrt(pi/c)/2$. Write your reliability function in that form, and
      read off $c$. It is the coefficient in the cumulative hazard, and not the one in the hazard rate.
  - ask: Can a mean life really be so many years?
    problems: [concepts-3]
    also:
      - my MTTF is huge, that seems absurd
      - nothing lasts for centuries
      - is the answer in hours or years
    answer: >-
      It can in the model. The hazard rate is per year and is very small, so the mean comes out in years and is very
      long. The calculation assumes that the same formula holds at every age. A real component would probably meet other
      causes of failure first, but give the value that the model implies.
  - ask: How do I type a number with a power of ten?
    problems: [concepts-3, ch52-6, own-cumulative-hazard]
    also:
      - how to enter ×10 to the minus something
      - scientific notation on the keyboard
    answer: >-
      Write `e` for "times ten to the power", so that 7×10⁻⁴ is `7e-4`. The form `7*10^(-4)` means the same. On a
      calculator, use the key marked EXP, EE or ×10ˣ, and then enter the power with its minus sign.
  - ask: Do I have to integrate the hazard rate before taking the exponential?
    problems: [concepts-3, ch52-6]
    also:
      - must I integrate first
      - integrate from zero to the age
    answer: >-
      Integrate first, because the rate changes with age. The integral of $h(t)$ from 0 to the age in question is the
      cumulative hazard $H(t)$. It is that area, with a minus sign, that goes into the exponential:
      $R(t) = exp(-H(t))$.
