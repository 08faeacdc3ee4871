format: 1
questions:
  - ask: Which number is the shape, and which is the scale?
    also:
      - which one is beta and which is theta
      - I mixed up the two parameters
      - is characteristic life the scale
    answer: >-
      The shape $beta$ is the pure number, with no unit, and it is the power in the formula. The scale $theta$, or
      characteristic life, has the unit of the life, such as hours or cycles, and you divide the age by it. If there is
      no failure-free period, they go together in $R(t) = exp(-(t/theta)^beta)$.
  - ask: In what order do I work out the Weibull reliability?
    also:
      - how do I type it into my calculator
      - what gets raised to the power, where does the minus go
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
    also:
      - my calculator has no gamma button
      - what is the symbol like an upside down L
      - how to look up Γ in the table
      - the number is past the end of the gamma table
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
      - how do I undo the power beta
      - why one over beta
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
  - ask: How can a unit survive for longer than the scale?
    problems: [sec3-weibull]
    also:
      - the time is bigger than alpha, isn't it just zero
      - my answer is tiny, is that wrong
      - what does far into the tail mean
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
  - ask: Is the B10 life a tenth of the scale or of the mean?
    problems: [own-b10]
    also:
      - can I just take 10 percent of the hours
      - what does the B and the 10 stand for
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
  - ask: What do I do with the failure-free period?
    problems: [own-three-parameter]
    also:
      - what is t0
      - why subtract the first cycles
      - what is the third parameter
      - why do springs never fail young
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
      - second hand should be the same answer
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
