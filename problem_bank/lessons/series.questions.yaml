format: 1
questions:
  - ask: Do I add or multiply for units in series?
    also:
      - should I sum the reliabilities or times them together
      - why multiply the probabilities and not plus
      - how do I combine the numbers when all are needed
      - add them or times them
      - add or multiply, my notes say both
    answer: >-
      Multiply the reliabilities, because the system works only if the first unit works and the second works and so on,
      and the probabilities of independent events multiply. A sum of reliabilities could exceed 1, which no probability
      can. It is constant failure *rates* that add, so first check which of the two you have been given.
  - ask: Why can't I just average the reliabilities?
    also:
      - isn't it simply the mean of the numbers
      - add them up and divide by how many there are
      - why multiply instead of taking the average
      - why times them and not take the average
    answer: >-
      An average lets a good unit make up for a poor one, and in series it cannot. If one unit were certain to fail, the
      system would be certain to fail too, although the average could still be high. Every unit must survive, so
      multiply the reliabilities of independent units.
  - ask: Isn't the system just as reliable as its weakest unit?
    also:
      - why not take the smallest or lowest number
      - a chain is as strong as its weakest link so use the minimum
      - why is my answer lower than every component, it seems too small
    answer: >-
      A series system is less reliable than its weakest unit, unless the other units are perfect. The worst unit is the
      likeliest to fail, but it may survive while a better one fails, and the system then stops all the same. So
      multiply the reliabilities of all the independent units, and expect a result below the smallest of them.
  - ask: How do I tell whether units are in series or in parallel?
    also:
      - it does not say series, how do I know which formula
      - what does needs all of them mean
      - stops if any one breaks, which arrangement is that
      - does it matter how they are wired
    answer: >-
      Ask what happens if just one unit fails. If the system stops, whichever unit it was, the units are in series: the
      usual wording is "needs all" or "fails if any does". If any one unit can do the job alone, they are in parallel.
      Go by what is needed, and not by how the units are wired.
  - ask: Why does it matter that the units fail independently?
    also:
      - what do I do with the word independent
      - can one part breaking affect the others
      - are we allowed to assume they are unrelated
      - why is independent important
      - what does independent mean if it needs all of them
    answer: >-
      Independence is what allows you to multiply. It means that learning of one unit's failure does not change the
      chances of the others, so the probability that all survive is the product of their separate reliabilities. It adds
      no number to the calculation. If the units shared a cause of failure, the plain product would no longer be right.
  - ask: Why do failure rates add when reliabilities multiply?
    problems: [notes-series, sec3-series, own-parts-count, ch52-8, own-arinc, own-equal-allocation]
    also:
      - do I sum the lambdas or times them
      - how do I combine the rates into a total
      - how do I multiply exponentials, what happens to the exponents
      - do I add the rates or multiply the rates
      - why add the rates, I thought series meant multiply
    answer: >-
      Constant failure rates add in series, and it is the reliabilities that multiply. These are the same rule, because
      a unit with a constant rate has the reliability $exp(-lambda*t)$, and multiplying exponentials adds their
      exponents: $exp(-x)*exp(-y) = exp(-(x + y))$. Put the rates of the independent units in one unit of time, add
      them, and treat the system as a single unit with that total rate.
  - ask: Can I add the MTTFs of units in series?
    also:
      - is the system mean life the sum of the average lives
      - how do I get the mean time to failure of the whole thing
      - why is the system MTTF shorter than one component's
      - do I flip each rate first or flip the total
      - why is the assembly's MTTF different if the parts are the same
    answer: >-
      Mean lives do not add in series. The units all run at once, and the system stops at the first failure, so its mean
      life is shorter than that of any one unit. For independent units with constant failure rates, add the rates first,
      and then take one over the total. If you are given MTTFs, turn each into a rate before adding.
  - ask: Why can't I multiply or add the probabilities of failure?
    also:
      - how do I find the chance that any one breaks
      - probability that at least one part fails
      - do I need one minus for a series system
    answer: >-
      Their product is the chance that *all* the units fail, but one failure is enough to stop a series system. Their
      sum counts more than once the cases in which several fail, so it is only an approximation for small probabilities.
      Multiply the reliabilities of the independent units, and take the result from 1 if you want the probability of
      failure.
  - ask: With identical units, do I multiply by their number or raise to a power?
    also:
      - times n or to the power of n
      - many like components all the same, how do I combine them
      - where does the number of parts go
      - is it just the previous part times the number of components
    answer: >-
      Raise a reliability to the power $n$, but multiply a constant failure rate by $n$. Each of the $n$ independent
      units puts its reliability $p$ into the product, which makes $p^n$, and puts the same term into the sum of the
      rates. Use one way or the other, since using both counts the units twice.
  - ask: How do I use a rate that is given per thousands or millions of hours?
    also:
      - convert failures per 10000 hours to per hour
      - what do I do with per million hours
      - do I divide by the hours
    answer: >-
      Divide the number of failures by the number of hours that it is quoted for. For example, 7 failures per 100 hours
      is 0.07 per hour. Those hours are part of the rate's unit, and are not the length of the mission. Convert first,
      so that the rate times the time in hours is a pure number.
  - ask: How do I find what each unit needs from the system's target?
    also:
      - work backwards from the overall reliability to one component
      - how do I undo the power or take the nth root on a calculator
      - can I just divide the goal by the number of parts
    answer: >-
      If every unit is to have the same reliability $p$, take a root of the target $R_s$, and do not divide it by the
      number of units. For $n$ independent units in series $R_s = p^n$, so $p = R_s^(1/n)$, which is nearer to 1 than
      the target. On a calculator, use the power key with $1/n$ in brackets. If the units are to have unequal shares, as
      in the ARINC method, share out the system's allowed failure rate instead.
  - ask: Does the order of the units in series matter?
    also:
      - which one comes first in the chain
      - the signal passes through them in turn, do they run one after another
      - do I split the time between the components
    answer: >-
      The order makes no difference. A series system needs all its units for the whole of the mission, wherever they
      stand in the row, and a product is the same in any order. Do not share the time out among them, since each unit
      must survive the full time.
  - ask: What are the subsystems, and what does the product mean?
    problems: [ch52-series]
    also:
      - is product the thing being made or a multiplication
      - is a subsystem the same as a component
      - what are the three numbers
    answer: >-
      The product is the manufactured item, such as a washing machine, and its subsystems are its main parts, such as
      the motor, the pump and the controls. Treat each subsystem as one block. The number given for it is the
      probability that it does its job without failing.
  - ask: Why is no time given with the reliabilities?
    problems: [ch52-series, ch52-allocation]
    also:
      - what is t, there are no hours
      - do I need lambda or the exponential formula
      - missing mission length
    answer: >-
      The time is already included in them. Each reliability is the probability of surviving one and the same mission,
      whatever its length may be. So you need no failure rate and no exponential, and can work with the probabilities
      directly.
  - ask: Are the given numbers reliabilities or failure rates?
    problems: [sec3-series, own-parts-count, ch52-8]
    also:
      - can I multiply the decimals as they are
      - is the rate a probability of breaking
      - do I do one minus the rate
    answer: >-
      They are failure rates, which count the failures expected in a stated amount of running time. Being averages, they
      need not be whole numbers. They are not probabilities, so do not take them from 1 or multiply them together. A
      constant rate $lambda$ per hour gives a probability of survival through $exp(-lambda*t)$, with $t$ in hours.
  - ask: What should a reliability function look like as an answer?
    problems: [sec3-series, notes-series]
    also:
      - what value do I put for t
      - do they want a number or a formula
      - no time is given, do I leave t in
    answer: >-
      It is a formula that still contains the letter $t$, so that any time can be put into it later. Write each
      component's reliability as an exponential in $t$, and combine them by the series rule. As a check, your formula
      should give 1 at $t = 0$, and fall towards 0 as $t$ grows.
  - ask: Why do I get zero, or a very small reliability?
    problems: [sec3-series, own-parts-count, ch52-8]
    also:
      - I keep getting 0 when I put my rate in the exponent
      - my exponent is huge
      - I got a small number, how do I know if I converted right
    answer: >-
      A reliability of almost exactly zero usually means that the rate was not converted. Divide it by the hours that it
      is quoted for, to get a rate per hour, before you multiply by the time. As a check, the rate times the time is the
      number of failures to expect in the mission. If that really is above 1, expect a reliability below 0.37.
  - ask: What are chips, passive parts and connectors?
    problems: [own-parts-count]
    also:
      - what is the board
      - what does passive mean, can I ignore those
      - do the small resistors count too
    answer: >-
      They are three kinds of part on an electronic circuit board. Chips are integrated circuits, passive parts are such
      things as resistors and capacitors, and connectors are plugs and sockets. The board needs every one of them, so
      leave none out: a small rate can matter when many parts have it.
  - ask: Is each rate for one part, or for all the parts of that kind?
    problems: [own-parts-count]
    also:
      - what do I do with the quantities
      - can I just sum the three rates
      - passive parts and connectors have no unit, at what
      - can I just add the rates
      - do I multiply each by how many there are and then add
      - passive parts at what, per million hours too
    answer: >-
      Each rate is for a single part, and all three are in failures per million hours. Multiply each by the number of
      parts of its kind, and then add the three totals. The sum is still per million hours, so divide it by a million
      only when you come to use it with a time in hours.
  - ask: Must I convert the rates if the answer is wanted per million hours?
    problems: [own-parts-count]
    also:
      - do I not convert
      - can I leave the rates as they are
    answer: >-
      Leave the rates as they are while you find the board's rate, since they are already per million hours, and so is
      their total. Convert only when you need a reliability: divide the total by a million before you multiply it by a
      time in hours.
  - ask: Which of the two numbers of hours do I use?
    problems: [ch52-8, sec3-series]
    also:
      - there are two times, which one is t
      - is the per hours figure the mission or the mean life
      - which time do I divide by
    answer: >-
      Use both, for different jobs. The hours that follow the word "per" belong to the failure rate, so divide by them
      to get a rate per hour. The hours over which a reliability is asked for are the mission time $t$, and you multiply
      the rate per hour by those.
  - ask: What is the difference between a component and the assembly?
    problems: [ch52-8]
    also:
      - is the rate for each one or for the whole thing
      - do I use the number of components for a single one
    answer: >-
      The assembly is the whole system, and the components are the identical pieces that it is made of. The stated rate
      belongs to each component separately. So leave the number of components out when you are asked about one of them,
      and bring it in when you are asked about the assembly.
  - ask: How can there be a fraction of a failure?
    problems: [ch52-8, sec3-series, own-parts-count]
    also:
      - how can you have half a failure
      - either it breaks or it does not
      - you can't have a decimal of a failure
    answer: >-
      The figure is an average over many units, and so need not be a whole number. Each unit either fails or does not.
      But if 10 units each run for 100 hours, with any that fails replaced, and there are 7 failures in all, that is 0.7
      failures per 100 hours of running. Divide the failures by the hours to get the rate per hour.
  - ask: What are "like components"?
    problems: [ch52-8, ch52-allocation]
    also:
      - what does like mean
      - does like components mean identical
      - meaning of the word like
    answer: >-
      "Like" means alike, or identical. The components are of the same kind, so each has the same chance of surviving
      any given time. They are still separate pieces, and one can fail while the others work.
  - ask: Is the stated number of failures already the rate per hour?
    problems: [ch52-8]
    also:
      - isn't the rate just the number that it says right there
      - do I use the given figure or the per hour number as lambda
      - do I divide the failures by the hours
    answer: >-
      The stated figure counts the failures over a long stretch of running, so it is not yet a rate per hour. Divide it
      by the hours that follow the word "per". That much smaller number is the $lambda$ to use with a time in hours.
  - ask: How can I answer when there are no numbers?
    problems: [notes-series]
    also:
      - what are a1 a2 a3, are they lambda
      - what does derive want me to do
      - only letters and symbols are given
    answer: >-
      Give a formula in the letters. The symbols $a1$, $a2$ and $a3$ are the three failure rates, and each plays the
      part that $lambda$ usually does. Take the steps that you would take with numbers: write each component's
      reliability at the time $t$, combine the three, and simplify.
  - ask: How do I get the mean time to failure from the reliability function?
    problems: [notes-series]
    also:
      - how do I integrate the exponential from zero to infinity
      - area under the curve for the average life
      - why is there no t in the MTTF
    answer: >-
      Integrate $R(t)$ from 0 to infinity, since the mean life is the area under that curve. For any positive constant
      $c$, the area under $exp(-c*t)$ is $1/c$. So write your function as a single exponential, and see what stands in
      the place of $c$. No $t$ is left in the result.
  - ask: Are the letters in the boxes reliabilities or failure rates?
    problems: [notes-series]
    also:
      - can I multiply the a values directly
      - can I just write a1 times a2 times a3 times t
    answer: >-
      They are failure rates, and not probabilities, so do not multiply them together. First turn each into a
      reliability: a component with the constant rate $lambda$ survives the time $t$ with the probability
      $exp(-lambda*t)$. It is those three reliabilities that you multiply.
  - ask: How do I type a letter with a subscript?
    problems: [notes-series]
    also:
      - how to type the little or small numbers under the a
      - is a1 accepted for a₁
    answer: >-
      Type the digit straight after the letter, as in a1, a2 and a3. Use a star for multiplication, and exp( ) for the
      exponential, with the whole exponent inside its brackets.
  - ask: Is the mean life the sum of one over each rate?
    problems: [notes-series]
    also:
      - is it 1/a1 + 1/a2 + 1/a3
      - add the reciprocals
    answer: >-
      That sum adds the three components' mean lives, as if they ran one after another. They run together, and the first
      failure stops the system, so its mean life is shorter than any of theirs. Find the area under the system's own
      reliability function instead.
  - ask: Why are the blades in series, when they sit side by side on the wheel?
    problems: [own-weakest-link]
    also:
      - what is a turbine wheel
      - what does scrapped when the first cracks mean
      - aren't the other blades a backup
    answer: >-
      They are in series because one cracked blade is enough for the whole wheel to be thrown away. The wheel is a disc
      with the blades fixed round its rim, and it lasts only as long as its shortest-lived blade. Find one blade's
      reliability first, and then require every blade to survive.
  - ask: Which number is the shape and which the scale, and where do they go?
    problems: [own-weakest-link]
    also:
      - which is beta and which is theta
      - Weibull formula for one blade
      - is one over the scale the failure rate
    answer: >-
      The shape $beta$ is the small number with no unit, and the scale $theta$ is the one in hours. One blade has the
      reliability $exp(-(t/theta)^beta)$. Divide the time by the scale, raise that to the shape, and only then apply the
      minus sign and the exponential. The blade's failure rate is not constant, so it is not $1/theta$.
  - ask: Can I divide a blade's mean life or scale by the number of blades?
    problems: [own-weakest-link]
    also:
      - why not just MTTF over n
      - how do I get the new theta for the whole wheel
      - does n go inside or outside the power
      - find one blade's mean and divide
    answer: >-
      Dividing by the number of units works only for a constant failure rate, which a blade does not have. With $n$
      independent blades the whole exponent is multiplied by $n$, outside the power, to give $n*(t/theta)^beta$. That is
      a Weibull life with the same shape, and with the scale $theta/n^(1/beta)$. Use this new scale to find the wheel's
      mean.
  - ask: Is the wheel's scale the same as its mean life?
    problems: [own-weakest-link]
    also:
      - where does the gamma function come in
      - average lifetime of a Weibull, how do I look up gamma
    answer: >-
      The scale is not the mean, but the age by which about 63% have failed. The mean of a Weibull life is its scale
      times $gamma(1 + 1/beta)$. Use the wheel's scale, and not one blade's. You can take the gamma function from a
      table or a spreadsheet, or type it in your answer.
  - ask: Why does one unit's reliability come out as almost exactly 1?
    problems: [own-weakest-link, ch52-allocation]
    also:
      - my calculator shows lots of nines, can I round
      - how many decimal places should I keep
      - I get one or zero after rounding
    answer: >-
      That is as it should be, because many units in series can do well only if each is very reliable. All the
      information is in the digits that follow the leading nines, so do not round them away. Keep the full value in your
      calculator for the next step, and round only the final result.
  - ask: How do I get from one blade's reliability to the wheel's?
    problems: [own-weakest-link]
    also:
      - I have done it for one blade, do I need something else for the whole wheel
      - where does the number of blades go
      - can I work out one blade and divide
    answer: >-
      Raise one blade's reliability to the power of the number of blades. The wheel lasts only if every blade does, and
      the blades are independent, so each puts the same factor into the product. Do not divide or multiply the
      reliability by their number, and keep all its digits until the end.
  - ask: What is q, and is it the same as one minus the target?
    problems: [ch52-allocation]
    also:
      - is q a reliability or a chance of breaking
      - why not just subtract the goal from 1
      - is the given reliability for each component or the whole chain
    answer: >-
      The letter $q$ is the probability that one component fails, whereas 1 minus the target is the probability that the
      whole chain fails. All the components share that allowance, so $q$ is much smaller. First find the reliability
      that one component needs, and then take that from 1.
  - ask: Why is the largest probability of failure wanted, and not the smallest?
    problems: [ch52-allocation]
    also:
      - what does largest mean, do I have to maximise or differentiate
      - wouldn't zero be best
      - maximum allowed chance of failing
    answer: >-
      The designer wants to know how poor a component may be while the chain still meets its target. A smaller $q$ would
      do as well, and a larger one would not. No calculus is needed: set the chain's reliability exactly equal to the
      target, and solve for $q$.
  - ask: Why must each component be more reliable than the whole chain?
    problems: [ch52-allocation]
    also:
      - why does each part have to be better than the target
      - why not give every component the chain's reliability
    answer: >-
      Every component is one more way for the chain to fail. The chain's reliability is the product of theirs, and
      multiplying probabilities below 1 gives a result smaller than any of them. If each only just met the target, the
      chain would fall short of it, so each must do better.
  - ask: Can I split the allowed chance of failure equally among the components?
    problems: [ch52-allocation]
    also:
      - can I just divide by the number of components
      - is it cheating to split or share it between them
    answer: >-
      Dividing the chain's allowed probability of failure by the number of components is an approximation, and a close
      one when that probability is very small. It neglects only the rare cases in which several fail. For the exact
      value, raise the target to the power of one over the number of components, to get one component's reliability, and
      subtract that from 1.
