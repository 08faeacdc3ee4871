format: 1
questions:
  - ask: What is the difference between stress, load and strength?
    also:
      - which one is S and which is L
      - is stress the same as load
      - capacity versus demand
    answer: >-
      The load, or stress, is what is applied to the part, and the strength is the greatest load that the part can bear.
      This model uses "stress" and "load" for the same thing, and writes it $L$, keeping $S$ for the strength. Both must
      be in the same unit. The part fails if $L > S$.
  - ask: How can a part fail when its strength is greater than the load?
    also:
      - it is stronger than the force so isn't the chance zero
      - safety factor above 1 means safe
      - why would any break
    answer: >-
      It is only the typical strength that is greater. Parts differ, so a few are much weaker than the average, and the
      load may vary too. A failure happens when one particular part meets a load above its own strength. How often that
      happens depends on the scatter as well as on the gap between the averages.
  - ask: Why do the variances add when I subtract the load from the strength?
    also:
      - shouldn't I subtract the standard deviations
      - why plus under the square root
      - can I just sum the two sigmas
    answer: >-
      Scatter in either quantity makes the difference less certain, and subtracting cannot remove it. If they are
      independent, the variance of the difference is the sum of their variances. So square the standard deviations, add,
      and take the square root: 5 and 12 combine to give 13, and not 7 or 17.
  - ask: Should z be positive or negative?
    also:
      - which way round do I subtract
      - I got a failure chance near 99 percent
      - which tail, do I need one minus
    answer: >-
      Either sign is in use, so check the probability. The reliability index is positive when the typical strength
      exceeds the typical load, and the probability of failure is $Phi(-z)$ for that index $z$. For a normal or
      lognormal load and strength, it must then be below one half. If yours is near 1, you have found the reliability.
  - ask: What is the difference between the safety factor, the margin and the reliability index?
    also:
      - do I divide or subtract strength and load
      - is the factor of safety the same as z
      - is the index a probability
    answer: >-
      The safety factor is a ratio: the mean strength over the mean load. The margin is a difference: the strength minus
      the load. The reliability index is the mean margin divided by the margin's standard deviation, but for a lognormal
      load and strength it is worked from their logarithms. None is a probability, but only the index allows for
      scatter, so it is the one that you take to the normal table.
  - ask: Where is the time in a stress-strength calculation?
    also:
      - no hours or failure rate are given
      - why not use the exponential formula
      - probability over how long
    answer: >-
      There is none in the formula. The model compares one strength with one load, so it gives the probability of
      failure for a single application of the load. If the load is the greatest in a stated period, the probability is
      for that period. No failure rate is needed.
  - ask: Is the probability of failure the area where the two curves overlap?
    also:
      - shaded region between the bell curves
      - where the graphs cross
      - what does interference mean in the picture
    answer: >-
      The area of the overlap is not the probability of failure, although it shows that some loads exceed some
      strengths. The load and the strength must be compared as a pair. Find the distribution of the margin, the strength
      minus the load, and then the probability that it is below 0. If both are lognormal, subtract their logarithms
      instead.
  - ask: How do I look up the probability for a score?
    also:
      - how to read Phi from the normal table
      - my table has no negative z
      - I have no table, can I use the calculator
    answer: >-
      A standard normal table gives $Phi(z)$, the probability below the score. If it lists only positive scores, use
      $Phi(-z) = 1 - Phi(z)$. For example, $Phi(0.1) = 0.540$, so $Phi(-0.1) = 0.460$. With no table, type
      `calc Phi(-0.1)` in the quiz, with your own score in the brackets.
  - ask: How do I work backwards from an allowed probability of failure?
    also:
      - read the table in reverse
      - inverse normal for the target
      - how strong does it need to be
      - find z from the chance
      - go backwards from the probability
    answer: >-
      First turn the probability into a score, by finding it in the body of the normal table. The reliability index that
      you need is $invPhi(1 - P_f)$, where $P_f$ is the allowed probability as a decimal. In the quiz,
      `calc invPhi(0.8)` gives the index for $P_f = 0.2$. Then set the formula for the index equal to it, and solve for
      the unknown.
  - ask: What are kN and MPa, and do I need to convert them?
    also:
      - what is a kilonewton
      - change to newtons or kilograms
      - units of force, megapascal
    answer: >-
      A kilonewton (kN) is a force of 1000 newtons, about the weight of 100 kilograms. A megapascal (MPa) is a stress of
      one newton on each square millimetre. No conversion is needed if the load and the strength are in the same unit,
      because it cancels in the safety factor and in the score.
  - ask: What is the standard deviation of a load that is known exactly?
    problems: [own-fixed-load]
    also:
      - only one sigma is given
      - does the spread belong to the load or the bolt
      - what does exactly mean
    answer: >-
      It is 0, because every bolt carries the same load. The standard deviation that is given belongs to the strength,
      which varies from bolt to bolt. So there are no spreads to combine: find the score of the load within the
      distribution of the strength, and look up the share below it.
  - ask: Does the standard deviation go into the safety factor?
    problems: [own-fixed-load]
    also:
      - what do I do with sigma in part a
      - does the factor have units
      - do I need sigma
      - what do I do with the small kN figure
    answer: >-
      This safety factor leaves out the standard deviation, and compares only the mean strength with the load, with the
      strength on top. It has no unit, and says how many times the load an average bolt could carry. The standard
      deviation is needed when you ask how many bolts break, which the safety factor alone cannot tell you.
  - ask: What is the breaking strength of an anchor bolt?
    problems: [own-fixed-load]
    also:
      - what is an anchor bolt
      - which bolts snap, above or below the load
      - is mu the force on it
    answer: >-
      An anchor bolt fixes a machine or a structure to concrete, and its breaking strength is the load at which it would
      break. The mean $mu$ is the average of that over many bolts. The ones that break are those whose strength lies
      below the load, so you want the lower tail of the strengths.
  - ask: Should the load that breaks only a few bolts be above or below the mean strength?
    problems: [own-fixed-load]
    also:
      - do I add or subtract the standard deviations in part c
      - my maximum load is too big
    answer: >-
      It must be below, because a load equal to the mean strength would break half of the bolts. Divide the allowed
      percentage by 100, and find the score that has that fraction below it, which is negative. Then turn the score into
      a load with $L = mu + z*sigma$. The original load is not used.
  - ask: What does a safety factor tell me?
    problems: [own-fixed-load]
    also:
      - is a bigger safety factor better
      - safety factor in simple words
    answer: >-
      It says how many times the load a bolt of average strength could carry. A factor of 3 means that the mean strength
      is three times the load. With the same load and scatter, a bigger factor means fewer broken bolts, but a factor
      above 1 does not rule out failure.
  - ask: Which number goes on top in the safety factor?
    problems: [own-fixed-load]
    also:
      - which is the numerator and which the denominator of the ratio
      - is the safety factor just subtracting the load from the strength
    answer: >-
      The mean strength goes on top, and the load is the denominator, since "the ratio of A to B" means A divided by
      B. Do not subtract them: the difference is the margin, which has a unit, while the safety factor is a pure
      number.
  - ask: How do I write the percentage as a probability before I look for z?
    problems: [own-fixed-load]
    also:
      - percent or decimal when I look for z
      - turn the small percent into a decimal
    answer: >-
      Divide the percentage by 100, even when it is already less than 1. For example, 0.7% is 0.007. Then find the
      score that has this fraction below it, which is negative.
  - ask: What is a shackle, and what is its peak load?
    problems: [own-stress-strength]
    also:
      - what does peak mean
      - is the mean load the maximum
      - why does the load vary
    answer: >-
      A shackle is a U-shaped metal link, closed by a pin, that joins chains or lifting gear. Its peak load is the
      greatest force that it meets in use. That force differs from one use to another, so it has a mean and a standard
      deviation of its own. The mean is not an upper limit.
  - ask: Which of the two standard deviations do I divide by?
    problems: [own-stress-strength]
    also:
      - there are two means and two sigmas
      - can I treat the load as fixed at its average
      - how do I combine two normal distributions
      - which sd do I use
      - both have a std dev, which one goes in the z formula
    answer: >-
      Use both, by working with the margin, the strength minus the load, which is normal. Its mean is the difference of
      the means, and its standard deviation is the square root of the sum of the two variances. Then find the
      probability that it is below 0. Using only one spread would understate the risk.
  - ask: Why does it matter that the load and the strength are independent?
    problems: [own-stress-strength, own-lognormal-interference]
    also:
      - what does independent mean here
      - do I multiply two probabilities
      - are they unrelated
    answer: >-
      It means that a strong part is no more and no less likely than a weak one to meet a high load. That is what allows
      you to add the two variances. It is not an instruction to multiply two probabilities, since failure is one event:
      the load exceeding the strength.
  - ask: What does "with the same two spreads" mean?
    problems: [own-stress-strength]
    also:
      - what stays fixed in part b
      - does sigma change for the stronger shackle
      - can I scale the strength in proportion
    answer: >-
      It means that both standard deviations stay as they were, and so does the margin's. The mean load is unchanged
      too, and only the mean strength moves. The probability does not change in proportion to it. Find the index that
      the target needs, and put the mean strength that many of the margin's standard deviations above the mean load.
  - ask: Why do I take the logarithm of the ratio of the medians?
    problems: [own-lognormal-interference]
    also:
      - what is ln(S/L)
      - my index is in the hundreds
    answer: >-
      It is the logarithms of the load and the strength that are normal, so the whole calculation uses them. The mean of
      each logarithm is the logarithm of its median, and a difference of logarithms is the logarithm of the ratio. The
      given standard deviations belong to the logarithms, so they cannot be used with a difference in kN.
  - ask: Do I take logarithms of the standard deviations too?
    problems: [own-lognormal-interference]
    also:
      - why are the s values so small with no units
      - what is the last column of the table
      - how to combine sL and sS
    answer: >-
      Use them as they stand, because they are already the standard deviations of the logarithms. That is why they are
      small and have no unit. Square each, add the squares, and take the square root, to get the standard deviation of
      $ln(S/L)$.
  - ask: What is a mooring line, and when does it break?
    problems: [own-lognormal-interference]
    also:
      - what does greatest load in a winter mean
      - how many storms are there
    answer: >-
      It is a rope or a chain that holds a vessel in place. If it bears the greatest load of the winter, it bears all
      the smaller ones, so the number of storms is not needed. It breaks if $S < L$, which is when $ln(S/L)$ is below 0.
      That point lies $z$ standard deviations below the mean.
  - ask: How do I get a median strength back from the index?
    problems: [own-lognormal-interference]
    also:
      - undo the log to get kN
      - do I add z times sigma to the load
      - solve for mS
    answer: >-
      The index that you need, times the combined standard deviation, is the logarithm of the ratio of the two medians.
      Take its exponential to get the ratio itself, and multiply the median load by that. Do not add it to the load,
      because it is a logarithm and not a force.
  - ask: How do I decide whether I can multiply the ten winters?
    problems: [own-lognormal-interference]
    also:
      - why to the power of ten
      - the loads are independent so aren't the years
      - does the rope weaken each year
      - it says the loads are independent so why wouldn't it be
    answer: >-
      Multiplying is right only if the outcomes of the winters are independent. Each outcome depends on two things, the
      load and the strength, so ask of each whether it is drawn afresh every year. Then ask whether surviving one winter
      tells you anything about this particular line. The line does not weaken in this model.
  - ask: Why are medians given, and how do I get the mean of ln(S/L) from them?
    problems: [own-lognormal-interference]
    also:
      - how come they give medians and not means
      - the table only gives medians
    answer: >-
      The logarithm of a lognormal median is exactly the mean of the logarithm, which is why medians are given. Since
      $ln(S/L) = ln(S) - ln(L)$, its mean is the logarithm of the median strength minus the logarithm of the median
      load. You do not need the means of the load and the strength themselves.
  - ask: Can I subtract the medians, as I would the means of normal distributions?
    problems: [own-lognormal-interference]
    also:
      - strength minus load on top like the normal one, or are there logs
      - subtract the medians and divide by the spreads added
    answer: >-
      Subtract the logarithms of the medians, and not the medians themselves, because it is the logarithms that are
      normal. The given standard deviations belong to those logarithms. Do not simply add them for the denominator:
      square each, add the squares, and take the square root.
  - ask: What do the small s and the capital S stand for?
    problems: [own-lognormal-interference]
    also:
      - what does s_S or s_L mean
      - the letters and subscripts in the table, m_S and m_L
    answer: >-
      Capital $S$ is the strength, and capital $L$ is the load. A small $s$ is the standard deviation of a logarithm,
      and a small $m$ is a median, with a subscript to say whose it is. So $s_S$ is the standard deviation of the
      logarithm of the strength.
  - ask: How do I turn the reliability index into a probability?
    problems: [own-lognormal-interference]
    also:
      - turn z into a probability
      - how do I get from the index to the chance
    answer: >-
      The probability of breaking is $Phi(-z)$, the area of the normal tail beyond the index $z$. The line breaks when
      $ln(S/L)$ is below 0, and 0 lies $z$ standard deviations below the mean. Look it up in a normal table, or type,
      for example, `calc Phi(-0.1)` with your own index.
