format: 1
questions:
  - ask: Does R(t) mean R multiplied by t?
    also:
      - what do the brackets mean
      - how do I plug a time into the function
      - what does R of a number mean
    answer: >-
      $R(t)$ is read "R of t", and means the reliability at the age $t$, with nothing multiplied. To evaluate it, put
      the age in place of every $t$ in the formula, in the unit that the formula uses. The result is the probability
      that a new unit lasts beyond that age.
  - ask: How do I know whether to use R or F?
    also:
      - when do I take one minus
      - is it asking about surviving or failing
      - lasts more than versus fails within
    answer: >-
      Decide whether the event is a long life or a short one. "Lasts", "runs for more than" and "still works" ask for
      the reliability $R(t)$. "Fails by" and "fails within" ask for $F(t) = 1 - R(t)$. At any age a unit has either
      failed or survived, so the two add up to 1.
  - ask: Is F(t) the chance of failing exactly at the age t?
    also:
      - does within include earlier failures
      - dies at that moment or before
      - why is it called cumulative
    answer: >-
      $F(t)$ is the chance of failing at any moment from the start up to the age $t$, which is why it is called
      cumulative. For a continuous life, the chance of failing at one exact instant is 0. So it makes no difference
      whether you read "before" or "by" that age.
  - ask: Why do I subtract two reliabilities to get a chance of failing?
    also:
      - probability of breaking between two ages
      - which one do I take away from which
      - why not multiply for an interval
      - do I subtract the two numbers or divide them
    answer: >-
      The units that fail between two ages are those working at the first, less those still working at the second. As
      shares of all the new units, that is $R(t1) - R(t2)$, with the earlier age first. Multiplying would treat the two
      events as independent, although they concern the same life.
  - ask: Can I put the length of an interval into the reliability function?
    also:
      - why not subtract the times first
      - use the difference of the ages
      - R of the gap
    answer: >-
      The $t$ in $R(t)$ is an age counted from new, so the length of an interval would describe a period that starts at
      the age 0. A later period of the same length generally has a different chance. Evaluate the function at both ends
      of the interval, and subtract the results.
  - ask: Why does it matter that the unit is new?
    also:
      - do I divide by the earlier reliability
      - is this a conditional probability
      - what does new tell me
    answer: >-
      "New" says that the chance is judged at the age 0, when the unit might still fail before the interval begins. The
      chance of failing between two ages is then $R(t1) - R(t2)$. Divide by $R(t1)$ only if you are told that the unit
      has already survived to the first age.
  - ask: Does a reliability of 0.7 mean that the unit works at 70% of its performance?
    also:
      - is it how worn or healthy the unit is
      - is it the share of life left
      - probability for one or fraction of many
    answer: >-
      Each unit is either working or failed, and the reliability is the chance that it is working. A reliability of 0.7
      at some age means that about 70 of every 100 new units reach that age. It says nothing about how well the
      survivors perform.
  - ask: Why can I not use the exponential formula for every life?
    also:
      - where is lambda
      - no failure rate is given
      - why is there no e in this function
    answer: >-
      The formula $exp(-lambda*t)$ is the reliability function of one kind of life only, that with a constant failure
      rate. Other lives have other functions. When you are given a formula or a curve for $R(t)$, use it directly, and
      you need no failure rate.
  - ask: What is the difference between capital T and small t?
    also:
      - big T versus little t
      - what does P(T > t) mean
      - what are t1 and t2
    answer: >-
      Capital $T$ is the life of a unit, which is not known until the unit fails. Small $t$ is an age that you choose to
      ask about, and $t1$ and $t2$ are particular ages. So $P(T > t)$ is the probability that the life is longer than
      the chosen age, which is the reliability.
  - ask: How do I turn a reliability into a number of units or a percentage?
    also:
      - how many are expected to survive
      - convert the decimal to percent
      - do I multiply by the number installed
    answer: >-
      Multiply the reliability by the number of new units, to get the number expected to be working: $N*R(t)$. That is
      an average, and the actual count will vary around it. For a percentage, multiply the probability by 100, so that
      0.07 becomes 7%.
  - ask: How do I read the compressor's graph?
    problems: [own-survival-curve]
    also:
      - what do the axes show
      - how do I get a value from the curve
      - what is the height of the line
    answer: >-
      Find the age on the horizontal axis, go up to the curve, and read its height on the vertical scale. That height is
      the share of compressors still working at that age. The distance from the curve up to 1 is the share that has
      failed by then.
  - ask: Do I need a formula, or the area under the curve?
    problems: [own-survival-curve]
    also:
      - no equation is given
      - do I integrate the graph
      - do I need the slope
    answer: >-
      You need neither. The height of a reliability curve is already a probability, so the values that you read from the
      graph are enough. It is under a density curve that areas are probabilities. For the chance of failing between two
      ages, see how far the curve drops between them.
  - ask: What is a heat pump's compressor?
    problems: [own-survival-curve]
    also:
      - is the heat pump a system of parts
      - what is a housing estate
      - does the kind of machine matter
    answer: >-
      A heat pump warms a building, and the compressor is the part that drives its working fluid round. Treat the
      compressor as one unit that either works or has failed. The housing estate is just a group of homes, in which many
      such compressors start new at the same time.
  - ask: What do I do if I cannot see the graph?
    problems: [own-survival-curve]
    also:
      - I can't see the graph, it just says image
      - where do I open the picture or the svg file
      - the graph is missing
    answer: >-
      In a terminal, the graph appears only as a description in square brackets, after the word Image. That description
      gives the reliability at each age that you need, so you can work from it alone. The practice page draws the graph
      itself.
  - ask: Is the value on the graph the share that failed or the share still working?
    problems: [own-survival-curve]
    also:
      - it says a value at so many years, so isn't that just the percentage
      - is that the ones that broke or the ones that didn't break
      - what do the numbers up the side tell me
    answer: >-
      The graph shows the reliability, so each value is the share of compressors still working at that age. The share
      that have failed by then is 1 minus that value. Multiply by 100 if a percentage is asked for.
  - ask: What is L in the reliability function?
    problems: [own-wiper-motor, own-liner-life]
    also:
      - is L the mean life
      - which number goes on the bottom of t over L
      - what does at most or no longer than mean
    answer: >-
      $L$ is the longest life that any unit can have, and it is not the mean. The ratio $t/L$ is the age as a fraction
      of that longest life. The formula holds only from the age 0 to $L$. After that every unit has failed, so stop
      using it there.
  - ask: What exactly is squared in the formula?
    problems: [own-wiper-motor, own-liner-life]
    also:
      - order of operations
      - do I square before subtracting
      - is the whole thing to the power two
    answer: >-
      Only the ratio $t/L$ is squared. Divide the age by $L$, square the result, and then subtract that from 1. What you
      get is already the chance of surviving, so do not subtract it from 1 again unless you want the chance of failing.
  - ask: Which of the motor's times do I put into the function?
    problems: [own-wiper-motor]
    also:
      - what does run for more than mean
      - what is a tram wiper motor
      - do I add up all the later hours
    answer: >-
      Put in the running time that the question names, and keep $L$ as the constant in the formula. The function already
      gives the chance that the motor, which drives a windscreen wiper, lasts for more than that time. It covers all the
      longer lives at once, so nothing has to be added or integrated.
  - ask: How can I tell what is true of every reliability function?
    problems: [own-wiper-motor]
    also:
      - what does encloses unit area mean
      - what does halves at the mean life mean
      - how do I check the properties in the options
    answer: >-
      Think of $R(t)$ as the share of a large batch that has not yet failed, and ask whether each option must follow.
      One example to the contrary rules an option out, so try each on the motor's function. "Unit area" means an area of
      1 under the curve, and "halves" means falls to 0.5.
  - ask: What does the small 1 or 2 below the t mean?
    problems: [own-wiper-motor, own-crossing-curves]
    also:
      - what is the little 1 under the t for
      - are t and t1 different variables
      - what are t1 and t2
    answer: >-
      The small number is a subscript, which is only a label. Plain $t$ stands for any age, and $t1$ and $t2$ are two
      particular ages that the questions ask about. Put the given value in place of $t$ in the formula.
  - ask: Why is the reliability not just the share of the longest life that is left?
    problems: [own-wiper-motor]
    also:
      - the time is a fifth or a quarter of L, so why not just the remaining percent
      - simple proportion of the hours
    answer: >-
      That share would be right only if the failures were spread evenly from 0 to $L$. This function squares the ratio
      $t/L$, so few motors fail early and more fail late. Put the time into the given function, with its square.
  - ask: What are a and b in the floodlights' functions?
    problems: [own-crossing-curves]
    also:
      - are a and b the mean lives
      - is the make with the bigger constant better
      - what is a make
    answer: >-
      They are constants that set the time scale of each curve, and each is the age at which its own make's reliability
      is one half. A make is one manufacturer's model. The two formulas have different shapes, so comparing $a$ with $b$
      does not tell you which make is better at a given age.
  - ask: How do I find where the two curves cross?
    problems: [own-crossing-curves]
    also:
      - equally reliable at what age
      - how do I solve the equation with fractions
      - I put them equal, how do I get t on its own
    answer: >-
      Set $R_A(t)$ equal to $R_B(t)$, and solve for $t$. Two fractions with the same numerator are equal when their
      denominators are equal. The age 0 is always a solution, because both makes start with a reliability of 1. You want
      the other one, so you may divide through by $t$.
  - ask: How can one make be better at first and worse later?
    problems: [own-crossing-curves]
    also:
      - which floodlight is more reliable
      - how do I compare them at an age
      - why do the curves swap over
    answer: >-
      One make may have few early failures and then fail quickly, while the other loses more at first but keeps its
      survivors longer. So "more reliable" has a meaning only for a stated age. Put that age into both functions, and
      choose the make with the greater value.
  - ask: Why is make A's share of the survivors not the share that was installed?
    problems: [own-crossing-curves]
    also:
      - isn't the percentage just p
      - what does original lights mean
      - mix of both makes still working
    answer: >-
      The two makes fail at different speeds, so the mix changes as time passes. Multiply each make's installed fraction
      by its reliability, to get its survivors as a share of all the original lights. Then divide make A's survivors by
      the survivors of both makes. "Original" means that replacements are not counted.
  - ask: Do the curves cross halfway between a and b?
    problems: [own-crossing-curves]
    also:
      - wouldn't they cross in the middle, between the two constants
      - can I average a and b
    answer: >-
      The crossing need not lie between $a$ and $b$ at all. Each constant is only the age at which its own make's
      reliability is one half, and the curves have different shapes. Set the two functions equal, and solve for $t$.
  - ask: What does "equally reliable" mean when the formulas differ?
    problems: [own-crossing-curves]
    also:
      - how can different formulas be equally reliable
      - meaning of equally reliable
    answer: >-
      It means that the two makes have the same chance of surviving to that age. Different formulas can give the same
      value at one age, which is where their curves cross. Set the two functions equal to find it.
  - ask: Why does the question say "other than 0"?
    problems: [own-crossing-curves]
    also:
      - why other than zero
      - why leave out the age zero
    answer: >-
      Every new light works, so both makes have a reliability of 1 at the age 0. That solution tells you nothing about
      either make. You want the later age at which the curves meet, so you may divide your equation by $t$.
  - ask: Does a bigger R mean more likely to last?
    problems: [own-crossing-curves]
    also:
      - is the bigger or the smaller R better
      - likelier to last, higher or lower value
    answer: >-
      The bigger reliability is the better, because $R(t)$ is the probability of lasting to the age $t$. Put the stated
      age into both functions, and choose the make with the greater value.
  - ask: Is the number in design A's exponent its mean life?
    problems: [ch52-5]
    also:
      - where is the failure rate of A
      - what does the decimal inside exp mean
      - how do I read lambda from the function
    answer: >-
      The number that multiplies $-t$ is a constant failure rate, per hour, as you can see by comparing the function
      with $exp(-lambda*t)$. The mean is a time, so it must be in hours. Get it from that rate, or as the area under
      design A's reliability curve.
  - ask: Why can I not use one over the rate for design B?
    problems: [ch52-5]
    also:
      - is the number under t the MTTF of B
      - mean of the straight line design
      - what does until that reaches zero mean
      - there is no lambda in B, so how do I divide one by lambda
    answer: >-
      That rule needs a constant failure rate, and design B's reliability is a straight line instead of an exponential.
      The time at which the line reaches zero is the longest possible life, and not the mean. Sketch the line from the
      age 0 to that time, and find the area under it.
  - ask: Is the design with the greater mean life always the more reliable?
    problems: [ch52-5]
    also:
      - do equal means give equal reliabilities
      - which design is better
      - why work out both the MTTF and R
    answer: >-
      The means alone do not tell you which design is the more reliable. The mean is the area under the whole
      reliability curve, and the reliability for a mission is the height of that curve at one age. Curves of different
      shapes can rank one way by area and another way by height. Put the mission time into each design's own function.
  - ask: Do I combine designs A and B?
    problems: [ch52-5]
    also:
      - are they in series or parallel
      - what does two designs compete mean
      - what do the subscripts A and B mean
      - do I need B for the part about A
    answer: >-
      Each design needs only its own function. The two are alternatives for the same job, and are not parts of one
      system. The subscript says which design a function belongs to. Work with one design at a time, and compare the
      results afterwards.
  - ask: Can I set the reliability to 0.5 to get the mean?
    problems: [ch52-5, own-liner-life]
    also:
      - set R to a half and solve for t to get the MTTF
      - is the mean where half have failed
    answer: >-
      Setting the reliability equal to 0.5 gives the median, the age by which half have failed. The mean is the average
      of all the lives, and usually differs from it. Find the mean as the area under the reliability curve.
  - ask: Does design A stop at the same time as design B?
    problems: [ch52-5]
    also:
      - does A stop at those hours as well, or only B
      - does the limit apply to both
    answer: >-
      Only design B has a longest life. Design A's reliability is an exponential, which gets ever smaller but never
      reaches zero. So the area under A's curve runs from 0 to infinity, and that under B's stops where its line reaches
      zero.
  - ask: What do the small A and B after the R mean?
    problems: [ch52-5, own-crossing-curves]
    also:
      - notation R_A(t) with the low line or underscore
      - what is the subscript in R_B(t)
    answer: >-
      The letter is a subscript, a label that says whose reliability is meant. So $R_A(t)$ is the reliability of A at
      the age $t$, and nothing is multiplied by A. In plain text, a low line shows that what follows it is a subscript.
  - ask: Do I just put the time into the design's function?
    problems: [ch52-5]
    also:
      - do I literally just put the hours in for t
      - it seems too easy
    answer: >-
      Putting the time in for $t$ is all that is needed for a reliability. Each design's function already gives the
      chance of surviving to the age $t$. Take care only to use the function of the design that is asked about.
