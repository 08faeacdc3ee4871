format: 1
questions:
  - ask: Why is the mean life the area under the reliability curve?
    also:
      - why integrate R to get the average
      - how can an area be a time
      - where does the MTTF integral come from
    answer: >-
      In each short stretch of time, the fraction $R(t)$ of the units are working, and each of them gains that much
      life. Adding over all the stretches gives the total life per original unit, which is the mean. The height has no
      unit and the width is a time, so the area is a time.
  - ask: Do I integrate R(t), or t times f(t)?
    also:
      - there are two formulas for the MTTF
      - which integral gives the average
      - do I multiply the reliability by t
      - integrate f or t times f
    answer: >-
      Either gives the same mean, so choose the easier. If you have the reliability, integrate $R(t)$ as it stands, with
      no extra $t$. If you have the density, integrate $t*f(t)$. In both cases cover the whole life, starting from the
      age 0.
  - ask: Why do I multiply the density by t?
    also:
      - where does the extra t come from
      - my integral just gives one
      - why weight by the age
    answer: >-
      An average multiplies each value by how often it occurs, and adds the products. The value is the age $t$, and the
      density says how often lives end near that age. Without the factor $t$ you are adding only the probabilities, and
      their total is always 1.
  - ask: What is the difference between the mean, the median and the mode?
    also:
      - isn't the average the same as the middle
      - why are the mean and median not equal
      - which one is the typical life
    answer: >-
      The mean is the average of all the lives, the median is the age by which half have failed, and the mode is the age
      at which the density is greatest. They agree for a symmetrical density with one peak. Otherwise they usually
      differ, because unusually long or short lives pull the mean towards them.
  - ask: Can I always use one over the failure rate for the mean?
    also:
      - why not just flip lambda
      - no rate is given for the MTTF
      - is the average the reciprocal
    answer: >-
      The rule $MTTF = 1/lambda$ needs a constant failure rate. If the rate changes with age, there is no single
      $lambda$ to use. The area under the reliability curve gives the mean of any life, so use that unless you know a
      formula for the distribution in question.
  - ask: Do I integrate to infinity, or stop at the longest life?
    also:
      - what is the upper limit
      - my integral blows up or goes negative
      - what bounds for the mean
    answer: >-
      Stop at the longest life, if there is one. Beyond it the reliability and the density are both 0, so they add
      nothing, and the formula given for earlier ages no longer holds. If the life has no upper limit, go to infinity,
      by finding what the antiderivative tends to as the age grows.
  - ask: How do I find the median life?
    also:
      - why set R equal to a half
      - where does 0.5 come from
      - is the median half of the mean or the maximum
    answer: >-
      Set the reliability equal to 0.5, and solve for the age. The median is the age that half of the units reach, so
      the half is a share of the units, and not of any time. Setting $F(t)$ equal to 0.5 gives the same age, but setting
      the density equal to 0.5 does not.
  - ask: Why is the variance in squared units of time?
    also:
      - how can hours be squared
      - difference between variance and standard deviation
      - when do I take the square root
    answer: >-
      The variance is the average of the squared distances of the lives from their mean, and squaring a time squares its
      unit. It is convenient to calculate with, but hard to picture. Take its square root to get the standard deviation,
      which is in the same unit as the life.
  - ask: Why do I subtract the square of the mean to get the variance?
    also:
      - isn't the mean of the square the same as the square of the mean
      - why t squared in the integral
      - my variance is zero or negative
    answer: >-
      With $T$ for the life, the variance is the average of $(T - MTTF)^2$, and expanding that square leaves the mean of
      $T^2$ less $MTTF^2$. The two terms differ: lives of 1 and 7 have a mean square of 25, but a squared mean of 16.
      Get the first term by integrating $t^2*f(t)$. A negative variance means a slip in the working.
  - ask: Do half of the units last as long as the mean?
    also:
      - is it fifty percent at the MTTF
      - what fraction outlive the average
      - is the mean life guaranteed
    answer: >-
      It is the median that divides the units into halves, and the mean may lie on either side of it. The mean promises
      nothing for a single unit. To find the share that outlast it, work out the mean and put that age into the
      reliability function.
  - ask: How can I find an average without a list of lives?
    also:
      - no data to add up
      - what do I divide by for the mean
      - expected life from a formula
    answer: >-
      The reliability function or the density already describes the lives of the whole population. An integral takes the
      place of adding up a list, and there is no count to divide by, because those functions are already in shares of
      the population. Integrate $R(t)$, or $t*f(t)$, over the whole life.
  - ask: What is the liner of an ore chute?
    problems: [own-liner-life]
    also:
      - what does wears through mean
      - what is a chute
      - is R the thickness that is left
    answer: >-
      A chute is a slope down which rock slides, and its liner is a replaceable plate that takes the wear. The liner
      fails when a hole wears through it. $R(t)$ is the probability that this has not happened by the age $t$, and is
      not the thickness that remains.
  - ask: Is the liner's mean life L, or half of L?
    problems: [own-liner-life]
    also:
      - isn't the average just the weeks given
      - can I halve the maximum
      - why not the midpoint
    answer: >-
      The mean is neither $L$ nor half of it. $L$ is the longest life, so the mean must be shorter. Half of $L$ would be
      right if the failures were spread evenly, so that the reliability fell in a straight line. This curve stays high
      at first and falls faster later, so find the area under it.
  - ask: How do I integrate the liner's reliability?
    problems: [own-liner-life]
    also:
      - integral of t over L squared
      - what happens to the 1
      - do I treat L as a constant
    answer: >-
      Take the two terms separately, and treat $L$ as a fixed number. Write $(t/L)^2$ as $t^2/L^2$, so that only a power
      of $t$ has to be integrated. The constant term must be integrated too. Evaluate the result from 0 to $L$, and
      check that it is less than $L$.
  - ask: How do I solve for the liner's median, with the square in the way?
    problems: [own-liner-life]
    also:
      - undo the square
      - which root do I take
      - rearrange for t
    answer: >-
      Set the reliability equal to 0.5, and rearrange until $(t/L)^2$ stands alone on one side. Take the positive square
      root, since an age cannot be negative. That gives the median as a fraction of $L$, so multiply by $L$ to get it in
      weeks.
  - ask: How do I get the MTTF from the reliability function?
    problems: [own-liner-life, own-residual-life]
    also:
      - MTTF from R(t)
      - mean out of R(t)
    answer: >-
      Integrate $R(t)$ over the whole life, since the mean time to failure is the area under the reliability curve.
      Start at the age 0. Stop at the longest life if there is one, and otherwise go to infinity.
  - ask: What are T, t and L in the nozzle's density?
    problems: [own-life-spread]
    also:
      - what is a water-jet nozzle
      - is L the mean
      - capital T versus small t
      - difference between big T and little t
    answer: >-
      $T$ is the life of one nozzle, the tip through which the cutter's jet of water passes. Small $t$ is an age at
      which you evaluate the density. $L$ is the longest possible life, and not the mean. It is a fixed number, and is
      the upper limit of each integral.
  - ask: Where do the 12 and the fourth power of L come from?
    problems: [own-life-spread]
    also:
      - why twelve in the formula
      - why divide by L to the four
      - do I need to find a constant first
    answer: >-
      Together they scale the density so that its total area is 1. They are part of the given formula, so there is no
      constant for you to find. Keep them as a factor outside each integral, and multiply by that factor at the end.
  - ask: How do I integrate the nozzle's density, with its squared bracket?
    problems: [own-life-spread]
    also:
      - the numbers get huge
      - expand L minus t squared
      - why substitute u for t over L
    answer: >-
      Multiply out the bracket, as $(L - t)^2 = L^2 - 2*L*t + t^2$, and then multiply each term by the powers of $t$
      outside it. Integrate term by term. To keep the numbers small, leave $L$ as a letter until the end, or measure the
      age as the fraction $u = t/L$.
  - ask: Which root is the nozzle's mode?
    problems: [own-life-spread]
    also:
      - I get two solutions for the peak
      - how do I find the maximum of the density
      - why set the derivative to zero
    answer: >-
      The slope of a smooth curve is 0 at its peak, but it can be 0 at a lowest point too. Differentiate the density,
      find the roots, and put each back into the density. The mode is the root at which the density is greatest. Give
      that age, and not the height.
  - ask: Is the mean life where the density peaks?
    problems: [own-life-spread, own-triangular]
    also:
      - can I call the peak of the curve the mean
      - is the highest point the average
    answer: >-
      The age at which the density peaks is the mode. The mean weights every age by its density, so it usually differs
      from the mode when the curve is not symmetrical. Find it by integrating $t*f(t)$ over the whole life.
  - ask: Do I put in the value of L first, or at the end?
    problems: [own-life-spread, own-liner-life]
    also:
      - put the number in first or leave it as L till the end
      - keep the letter or substitute
    answer: >-
      Either order gives the same result, but it is easier to keep $L$ as a letter until the end. Its powers then
      largely cancel, and the numbers stay small. Put in its value once you have integrated and simplified.
  - ask: What are a and k in the module's reliability?
    problems: [own-residual-life]
    also:
      - is a the mean life
      - what does the power k do
      - what does uneven quality mean
    answer: >-
      They are constants of the formula: $a$ is a time that sets its scale, and $k$ is a pure number that sets how fast
      it falls. Neither is defined as the mean. Uneven quality means that the laser modules differ from one another, and
      the given function already describes the whole mixed batch.
  - ask: How do I integrate the module's reliability?
    problems: [own-residual-life]
    also:
      - t is on the bottom of a fraction raised to a power
      - negative power rule
      - what happens at infinity
    answer: >-
      Write it as $a^k*(a + t)^(-k)$, and keep the constant $a^k$ in front. Raise the power of the bracket by one, and
      divide by the new power. That power is still negative, so the result tends to 0 at infinity, and only the lower
      limit contributes. Take care with the signs.
  - ask: Is the residual life just the MTTF less the hours already run?
    problems: [own-residual-life]
    also:
      - subtract the age from the mean
      - how much life is left on average
      - why divide the area by R
    answer: >-
      Subtracting the age from the MTTF does not give the residual life. The MTTF averages over all new modules,
      including those that failed before the present age, and this module is not one of them. Take the area under $R(t)$
      from its present age $t0$ onward, and divide by $R(t0)$ to share it among the survivors. The result is already a
      further time.
  - ask: How does the hazard rate help to compare a used module with a new one?
    problems: [own-residual-life]
    also:
      - is the old one better or worse
      - what should my explanation say
      - how do I get the hazard from R
    answer: >-
      The hazard rate is the risk to a module that is still working. Find it by differentiating $R(t)$, changing the
      sign, and dividing by $R(t)$. Then see whether it rises or falls with age, and check that against your two means.
      Consider also which modules of an uneven batch are left after some time.
  - ask: Is the MTTF just a, or a divided by k?
    problems: [own-residual-life]
    also:
      - is the MTTF just one constant divided by the other
      - can I read the MTTF off the formula
    answer: >-
      The mean is neither $a$ nor $a/k$, and it cannot be read straight from the formula. It is the area under the
      reliability curve. Integrate $R(t)$ from 0 to infinity, and see how the two constants enter the result.
