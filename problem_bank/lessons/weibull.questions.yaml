format: 1
questions:
  - ask: Which number is the shape, and which is the scale?
    also:
      - which one is beta and which is theta
      - I mixed up the two parameters
      - is characteristic life the scale
      - where do β and θ belong, in which place of the formula
    answer: >-
      The shape $beta$ is the pure number, with no unit, and it is the power in the formula. The scale $theta$, or
      characteristic life, has the unit of the life, such as hours or cycles, and you divide the age by it. If there is
      no failure-free period, they go together in $R(t) = exp(-(t/theta)^beta)$.
  - ask: In what order do I work out the Weibull reliability?
    also:
      - how do I type it into my calculator
      - what gets raised to the power, does the minus sign go before or after
      - I get a math error or a probability above 1
    answer: >-
      First divide the age, less any failure-free period, by the scale. Raise that whole ratio to the power of the
      shape, then change the sign, and take the exponential last. For a ratio of 0.2 and a shape of 4, the steps give
      0.0016, then −0.0016, and then 0.9984. If the minus sign goes inside the power, you get an error or a wrong value.
  - ask: Is the scale the same as the mean life?
    also:
      - isn't theta just the average
      - is the characteristic life the MTTF
      - do half of them fail by the scale
      - is the characteristic life the same thing as the mean life
    answer: >-
      The scale is not in general the mean or the median. With no failure-free period, it is the age at which
      $(t/theta)^beta$ reaches 1, and the mean is the scale times a factor that depends on the shape:
      $MTTF = theta*gamma(1 + 1/beta)$. That factor is 1 when the shape is 1, and is a little below 1 for any greater
      shape.
  - ask: Why can't I use the exponential formula for a Weibull life?
    also:
      - can I ignore beta
      - is lambda just one over theta
      - why not e to the minus t over the scale
      - can I skip beta and just do exp of the hours divided by the scale
    answer: >-
      The exponential formula assumes a constant hazard rate, which a Weibull life has only when its shape is 1. With
      any other shape the rate changes with age, so $1/theta$ is not a failure rate that you can use throughout. Keep
      the power, in $R(t) = exp(-(t/theta)^beta)$.
  - ask: What does the shape tell me about ageing?
    also:
      - how do I know if the failure rate goes up or down
      - what does beta bigger or less than 1 mean
      - does the scale affect whether it wears out
    answer: >-
      Compare the shape with 1. The hazard rate is a constant times the age raised to the power $beta - 1$. A positive
      power grows with age, a negative power shrinks, and a power of 0 stays the same. The scale only stretches the time
      axis, so it has no say in which of these happens.
  - ask: How do I find a value of the gamma function?
    problems: [ch52-7, own-three-parameter, own-weibull-numbers, sec3-weibull, sec3-relay, own-age-replacement,
      own-weakest-link]
    also:
      - my calculator has no gamma button
      - what is the symbol like an upside down L
      - how to look up Γ in the table
      - past the end of the gamma table
      - where do I find Γ
    answer: >-
      Work out the number inside the brackets first, and then look it up in a table or type, for example,
      `calc gamma(1.1)` in the quiz. The symbol Γ names a function, and is not a number to multiply by. If your table
      stops at 2, use $gamma(z + 1) = z*gamma(z)$, so that $gamma(2.1) = 1.1*gamma(1.1)$.
  - ask: Why is there a gamma function in the Weibull mean?
    also:
      - where does 1 + 1/beta come from
      - do I need to integrate for the MTTF
      - how to get the average life
    answer: >-
      The mean is the area under $R(t)$, and for most shapes that integral has no elementary formula. Substituting
      $x = (t/theta)^beta$ turns it into a standard integral, the gamma function, whose values are tabulated. You need
      not integrate anything yourself: use $MTTF = theta*gamma(1 + 1/beta)$, and add the failure-free period if there is
      one.
  - ask: How do I solve the Weibull formula for the time?
    also:
      - get t out of the exponent
      - work backwards from a reliability to an age
      - how do I undo the exp and the power beta
      - why one over beta
      - solve for t
      - undo the power in the equation
    answer: >-
      Undo the steps in reverse order. Take the natural logarithm of the target reliability $R$ and change its sign,
      which gives $(t/theta)^beta$. Raise that to the power $1/beta$ to undo the shape, and multiply by the scale:
      $t = theta*(-ln(R))^(1/beta)$. Keep brackets round $1/beta$ on your calculator, and add the failure-free period at
      the end if there is one.
  - ask: Do I put in the fraction failed or the fraction surviving?
    also:
      - does the formula give the chance of breaking or of lasting
      - when do I do one minus
      - is it R or F, how do I use the percentage
    answer: >-
      The expression $exp(-(t/theta)^beta)$ is the fraction surviving, and the formula for a design life takes that
      fraction too. The fraction failed is 1 minus it. So if 20% have failed, use $R = 0.8$, as a decimal and not as a
      percentage.
  - ask: Which logarithm do I use, and why is it negative?
    also:
      - ln or log button
      - base 10 or base e
      - cannot take the root of a negative number
    answer: >-
      Use the natural logarithm, ln, because it undoes the exponential. The logarithm of any number between 0 and 1 is
      negative, so the minus sign in $-ln(R)$ makes it positive. For example, $-ln(0.8) = 0.223$. Change the sign before
      you raise the result to a power.
  - ask: Why do some books write α or η in the Weibull formula?
    also:
      - what is alpha
      - there is no theta given
      - what is eta, different letters
    answer: >-
      They are other letters for the scale, which this course usually writes as $theta$. The formulas are the same
      whichever letter is used. Go by the words "scale" and "shape", or by the units: the scale is measured as the life
      is, and the shape is a pure number.
  - ask: How do I find the variance or standard deviation of a Weibull life?
    also:
      - why are there two gamma terms
      - what gets squared in the spread formula
      - my variance is negative
      - why 2 over beta
    answer: >-
      The variance is the mean of the squared life, $theta^2*gamma(1 + 2/beta)$, minus the square of the mean life. Look
      up the two gamma values separately, and keep five or six digits, because the subtraction loses some. The standard
      deviation is the square root of the variance. A negative variance means a slip, such as not squaring the scale.
  - ask: How do I raise a number to a decimal power?
    also:
      - how to do a power on the calculator
      - which button for to the power of
    answer: >-
      Use the power key of your calculator, marked `^` or xʸ, which accepts decimals. The sign `^` means "to the power
      of". In the quiz, type for example `calc 0.3^2.7`, which gives 0.0387. If the number or the power is a fraction,
      put it in brackets.
  - ask: Does the fan stop working at its characteristic life?
    problems: [own-weibull-basics]
    also:
      - have all of them failed by the scale
      - isn't it 100 percent or 50 percent
      - the age is the same as theta
    answer: >-
      The characteristic life is not a limit: some fans fail before it, and others last longer. Put that age into the
      reliability function as you would any other, and see what the ratio $t/theta$ becomes. Then take the reliability
      from 1, and express the result as a percentage.
  - ask: Which of the two times goes on top of the fraction?
    problems: [own-weibull-basics, sec3-weibull, own-weibull-numbers]
    also:
      - there are two numbers of hours, which is t
      - do I divide the age by the scale or the other way round
      - what is t1
    answer: >-
      The age that you are asked about goes on top, and the scale goes underneath. The scale describes the type of unit
      and stays the same in every part, while the age is the time that the unit is to survive. As a check, a greater age
      must give a lower reliability.
  - ask: What do I do with the reliability that is given?
    problems: [ch52-7]
    also:
      - what is the design life of the device
      - is the target a time
      - do I multiply the scale by the reliability
      - is it just the reliability times the hours
      - how to solve for t
    answer: >-
      It is the value that $R(t)$ must have, and the unknown is the age at which it has that value. Do not multiply the
      scale by it. Set $exp(-(t/theta)^beta)$ equal to the target, take natural logarithms, and undo the power. A high
      target gives an age well below the scale.
  - ask: Does the target reliability affect the mean or the variance?
    problems: [ch52-7]
    also:
      - do I use the design life for the MTTF
      - which numbers do I need for the spread
      - do I need part a for the rest
    answer: >-
      The mean, the variance and the standard deviation describe the whole life distribution, so they depend only on the
      shape and the scale. The target reliability is needed only for the design life. The variance does use the mean, so
      keep that unrounded.
  - ask: Why is the variance so large, and in hours squared?
    problems: [ch52-7, own-weibull-numbers]
    also:
      - variance is huge compared with the mean
      - what is a square hour
      - difference between variance and standard deviation
    answer: >-
      The variance is the average squared distance of the lives from their mean, and squaring hundreds or thousands of
      hours gives a very large number, in hours squared. It cannot be compared directly with the mean. Take its square
      root to get the standard deviation, which is in hours again.
  - ask: Why is it called the design life, and should it be below the scale?
    problems: [ch52-7]
    also:
      - should the design life be smaller or bigger than theta
      - is my design life too short
    answer: >-
      It is called the design life because a designer can promise that length of service with the stated reliability.
      At an age equal to the scale, the reliability is only about 0.37, whatever the shape. So any higher target gives
      a design life that is shorter than the scale.
  - ask: Is the standard deviation just the square root of the variance?
    problems: [ch52-7, own-weibull-numbers]
    also:
      - can I square root the previous part
      - root of my last answer
    answer: >-
      The standard deviation is the square root of the variance, for any distribution. Take the root of your unrounded
      variance. That also turns its unit, hours squared, back into hours.
  - ask: How can a unit survive for longer than the scale?
    problems: [sec3-weibull]
    also:
      - the time is bigger than alpha, isn't it just zero
      - my answer is tiny, is that wrong
      - what does far into the tail mean
      - it is way past the scale, can I just say 0
    answer: >-
      The scale is not a greatest life. The Weibull reliability never reaches 0, although it falls quickly beyond the
      scale when the shape is above 1. The tail is that region of great ages. Use the usual formula, expect a very small
      probability, and give it in scientific notation without rounding it to 0.
  - ask: Can I round the probability of failure to 1?
    problems: [sec3-weibull]
    also:
      - calculator gives all nines
      - it is basically certain to break
      - how many decimal places
    answer: >-
      Do not round it to 1, because that would say that survival is impossible. Give at least two digits after the
      leading nines. If your calculator cannot show so many, type the answer as 1 minus the reliability that you found,
      in a form such as `1 - 4.7e-10`.
  - ask: What does the e at the end of a tiny number mean?
    problems: [sec3-weibull]
    also:
      - my calculator shows e minus something
      - I am getting a tiny number, did I mess up
    answer: >-
      It is scientific notation: `4.7e-10` means 4.7×10⁻¹⁰, and that e is not the exponential function. A very small
      reliability is to be expected at an age well beyond the scale. You can type your answer in that same form.
  - ask: Is the probability of failure just 1 minus the reliability?
    problems: [sec3-weibull]
    also:
      - is this one minus part a
      - subtract my last answer from 1
    answer: >-
      The probability of failing before an age is 1 minus the reliability at that same age, since a unit must either
      fail or survive. When the reliability is tiny the result is very close to 1, so keep at least two digits after
      the leading nines.
  - ask: Is α the same as θ?
    problems: [sec3-weibull, sec3-relay]
    also:
      - alpha same as theta
      - why is the scale alpha now
    answer: >-
      Here $alpha$ is the Weibull scale, which most of this course writes as $theta$. Only the letter differs, because
      this problem follows its source text. Put $alpha$ wherever a Weibull formula has $theta$.
  - ask: Is the B10 life a tenth of the scale or of the mean?
    problems: [own-b10]
    also:
      - can I just take 10 percent of the hours
      - is it when 10 percent are left
    answer: >-
      The 10 in B10 is a percentage of the bearings, and not of a time. The B10 life is the age by which that percentage
      have failed, while all the rest still work. Write the fraction still working as the reliability, and solve the
      Weibull formula for the age.
  - ask: Is the B1 life a tenth of the B10 life?
    problems: [own-b10]
    also:
      - can I divide the first answer by ten
      - should B1 be shorter or longer
      - why does the aircraft maker want 1 percent
    answer: >-
      The B1 life is not a tenth of the B10 life. Failures are not spread evenly over the ages, so the age is not
      proportional to the fraction failed. Repeat the calculation with the reliability that is left when 1% have failed.
      The B1 life must be the shorter of the two, and it is used where even a few failures would be serious.
  - ask: What does "fatigue life" mean for a bearing?
    problems: [own-b10]
    also:
      - what is a ball bearing
      - does fatigue change the formula
      - how does metal get tired
    answer: >-
      It is the running time until repeated loading cracks or flakes the surfaces on which the balls roll. The words
      only name the cause of failure, and add nothing to the calculation. Treat it as an ordinary Weibull life, with the
      shape and the scale that are given.
  - ask: Why is it called the B10 life?
    problems: [own-b10]
    also:
      - what does the B stand for
      - where does the name come from
    answer: >-
      The 10 is the percentage that have failed by that age, so a B1 life is the age by which 1% have failed. The name
      comes from the bearing industry, and the B is usually said to stand for "bearing". It is now used for any
      product.
  - ask: Is R the share of bearings that have failed, or the share still working?
    problems: [own-b10]
    also:
      - do I use the small or the big decimal for R
      - R equal to the percentage or one minus it
    answer: >-
      The reliability $R$ is always the share still working. The percentage in the name of a B life is the share that
      have failed, so write it as a decimal and take it from 1. For a B20 life, for example, $R = 0.8$.
  - ask: What do I do with the failure-free period?
    problems: [own-three-parameter]
    also:
      - what is t0
      - why subtract the first cycles
      - what is the third parameter
      - why do springs never fail young
      - why take away t0 from t
      - why do we take off the first cycles
    answer: >-
      Subtract it from the age before you divide by the scale. In this model no spring can fail during those first
      cycles, as when a crack needs time to grow, so only the later cycles count. The scale is already measured from the
      end of that period, so do not subtract anything from the scale.
  - ask: When do I add the failure-free period back on?
    problems: [own-three-parameter]
    also:
      - do I plus or minus t0
      - my life is shorter than the safe cycles
      - does the mean include the location
    answer: >-
      Add it whenever the answer is an age, such as a design life or the mean. The ordinary Weibull formulas give the
      cycles after the failure-free period, but the questions count from new. Add it last, after multiplying by the
      scale. No such age can be shorter than the failure-free period itself.
  - ask: Do I need to convert cycles into hours?
    problems: [own-three-parameter, own-two-points]
    also:
      - what is a cycle for a spring
      - there is no time given
      - can t be a count
    answer: >-
      Keep the life in cycles. A cycle is one loading and release of the spring, and the life is measured by counting
      them. Use the number of cycles as $t$ in every formula. The scale and any life that you work out are then in
      cycles too, and the shape has no unit.
  - ask: Which letter stands for which number of cycles?
    problems: [own-three-parameter]
    also:
      - so many letters, which one does the number asked about go in
      - what do I put in for t
    answer: >-
      The number of cycles that the spring is to last goes in for $t$. The other three letters are fixed by the
      statement: $t0$ is the failure-free period, $theta$ is the scale, and $beta$ is the shape. Begin by working out
      $t - t0$.
  - ask: What does the symbol ^ mean?
    problems: [own-three-parameter]
    also:
      - the little hat or caret symbol before β in the formula
      - what does the sign before beta mean in this formula
    answer: >-
      The sign `^` means "to the power of", so `2^3` is 8. Work out the whole bracket before it, and raise that to the
      power of the shape $beta$. Only then apply the minus sign and the exponential.
  - ask: Is the length of the job the same as the pump's age?
    problems: [own-used-pump]
    also:
      - which hours do I use for t
      - what does hours behind it mean
      - do I add the job to the hours already run
    answer: >-
      The age is the time that the pump has already run, and the job is further running. A new pump starts at the age 0,
      so it ends the job at an age equal to the job's length, while a used pump ends it at its present age plus the
      job's length. The Weibull formula always takes an age counted from new.
  - ask: Why is the used pump not as good as a new one?
    problems: [own-used-pump]
    also:
      - isn't it memoryless
      - why do the earlier hours matter if it still works
      - a used one should give the same answer
    answer: >-
      Age makes no difference only when the hazard rate is constant. This pump's shape is above 1, so its hazard rate
      rises as it wears, and the same job is riskier when it starts later in life. Use the conditional reliability,
      $R(T0 + t)/R(T0)$, with $T0$ for the present age and $t$ for the job.
  - ask: Why do I divide by the reliability at the pump's present age?
    problems: [own-used-pump]
    also:
      - why not just R of the total hours
      - can I subtract the two reliabilities
      - we already know it survived
    answer: >-
      The reliability at the final age is for a new pump, so it includes the risk of failing before the present age.
      This pump is known to have escaped that risk. Dividing by the reliability at its present age counts only the pumps
      that got so far, and gives the share of them that also finish the job.
  - ask: Can I just multiply by the shape?
    problems: [own-used-pump, own-weibull-basics, own-weibull-numbers]
    also:
      - shape times the ratio
      - multiply the shape by the hours and divide by the scale
    answer: >-
      The shape is a power, and not a multiplier. Divide the age by the scale, and raise that ratio to the power of
      the shape. Then change the sign and take the exponential: $R(t) = exp(-(t/theta)^beta)$.
  - ask: Is the pump new or second-hand?
    problems: [own-used-pump]
    also:
      - the title says second hand but the question says new
      - how old is this pump
    answer: >-
      Each part says which pump it means. Part (a) is about a new pump, which starts the job at the age 0. The
      second-hand pump of the title comes in part (b), which gives the hours that it has already run. Both have the
      same shape and scale.
  - ask: Why does the hazard rate have the power β − 1?
    problems: [own-weibull-numbers]
    also:
      - why beta minus one
      - where does beta over theta in front come from
      - is the hazard just the exponent from part a
    answer: >-
      The hazard rate is the slope of the cumulative hazard, $(t/theta)^beta$. Differentiating a power brings the power
      down in front and lowers it by 1, and the chain rule adds the factor $1/theta$. So
      $h(t) = beta/theta*(t/theta)^(beta - 1)$. It has no exponential in it, and its unit is per hour.
  - ask: Does the age asked about enter the pump's mean life?
    problems: [own-weibull-numbers]
    also:
      - do I use t for the MTTF
      - can I flip the hazard from part b to get the mean
      - which numbers go in the standard deviation
    answer: >-
      The mean and the standard deviation describe the lives of all such pumps, so they need only the shape and the
      scale. The mean is not the reciprocal of the hazard rate that you found, since that rate holds at only one age.
      Use the formulas with the gamma function.
  - ask: Is the reliability in proportion to the age?
    problems: [own-weibull-numbers, own-weibull-basics]
    also:
      - the age is half of the scale so is the reliability a half
      - is the ratio of the hours the answer
    answer: >-
      The reliability does not fall in a straight line, so half of the scale does not mean a reliability of one half.
      The ratio $t/theta$ is only the first step. Raise it to the power of the shape, change the sign, and take the
      exponential.
  - ask: How can I find the shape when I do not know the scale either?
    problems: [own-two-points]
    also:
      - two unknowns, where do I start
      - no beta or theta is given
      - how to get rid of theta
      - simultaneous equations
    answer: >-
      Each inspection gives an equation, $-ln(R) = (t/theta)^beta$, so you have two equations for two unknowns. Divide
      one by the other, and the scale cancels. What remains is the ratio of the ages raised to the power $beta$. Take
      logarithms again to bring that power down.
  - ask: Are the percentages of unbroken springs the reliabilities?
    problems: [own-two-points]
    also:
      - do I need one minus the percent
      - is the second percentage out of the survivors
      - how many springs are in the batch
    answer: >-
      An unbroken spring has survived, so each percentage, written as a decimal, is the reliability at that number of
      cycles. Both are shares of the whole original batch, and both ages are counted from new. The size of the batch is
      not needed.
  - ask: Which inspection do I use to find the scale?
    problems: [own-two-points]
    also:
      - first or second point for theta
      - I get two slightly different scales
      - what do I do once I have beta
    answer: >-
      Either will do, because the shape was chosen to fit both. Put that inspection's age and reliability into
      $-ln(R) = (t/theta)^beta$, raise both sides to the power $1/beta$, and solve for $theta$. Use the other inspection
      as a check. A small disagreement usually comes from rounding the shape.
  - ask: What does "shape" mean, and how can it be a number?
    problems: [own-two-points, own-weibull-basics]
    also:
      - shape of the graph
      - shape of the fan or of the spring
    answer: >-
      The shape is the name of the number $beta$, the power in $R(t) = exp(-(t/theta)^beta)$. It is so called because
      its value sets the shape of the graph of the lives: the greater it is, the more closely they bunch together. It
      has nothing to do with what the unit looks like.
  - ask: Can I find the shape as rise over run?
    problems: [own-two-points]
    also:
      - slope between the two inspections
      - subtract the percentages and divide by the difference in cycles
    answer: >-
      Rise over run gives the shape only after you have taken logarithms, since a Weibull reliability is not a
      straight line against the cycles. The straight line is that of $ln(-ln(R))$ against $ln(t)$. Work out both for
      each inspection, and find the slope between those two points.
  - ask: Why do I take logarithms twice?
    problems: [own-two-points]
    also:
      - why the double log
      - two lns, ln of ln
    answer: >-
      The shape is inside two operations, and each logarithm undoes one of them. The first undoes the exponential, and
      leaves $-ln(R) = (t/theta)^beta$. The shape is then still a power, so a second logarithm is needed to bring it
      down as a multiplier.
