format: 1
questions:
  - ask: Why do I turn the value into a z score?
    also:
      - what is standardising for
      - why subtract the mean and divide by sigma
      - how do I work out z
    answer: >-
      One table then serves every normal distribution. The score $z = (t - mu)/sigma$ says how many standard deviations
      a value lies from the mean, and the table gives the share below it. With a mean of 100 and a standard deviation of
      10, the value 80 has the score −2. For a lognormal quantity, use the logarithm of the value, with the mean and the
      standard deviation of the logarithm.
  - ask: How do I read a normal table?
    also:
      - how to look up Phi
      - which row and column in the z table
      - I have no table, can I use the calculator
    answer: >-
      In the usual layout, the row gives the score to one decimal place, and the column gives its second decimal. The
      entry is $Phi(z)$, the probability below that score. Check that your table gives 0.5 at a score of 0, since some
      tabulate another area. In the quiz you can type, for example, `calc Phi(0.1)`.
  - ask: What do I do with a negative z?
    also:
      - my table only has positive values
      - the score came out below zero, is that wrong
      - can I drop the minus sign
    answer: >-
      Keep the sign: it means that the value lies below the centre of the distribution. The normal curve is symmetric,
      so $Phi(-z) = 1 - Phi(z)$. Look up the positive score, and take the entry from 1. For example, $Phi(0.1) = 0.540$,
      so $Phi(-0.1) = 0.460$.
  - ask: Does the normal table give the reliability or the probability of failure?
    also:
      - when do I do one minus Phi
      - which tail, left or right
      - is it the probability of surviving or of breaking
      - which side of the bell curve do I want
      - which area of the table is the reliability
    answer: >-
      For a life, $Phi(z)$ is the probability of failure by that age, because it is the share of the lives that are
      shorter. The reliability is the rest, $1 - Phi(z)$. As a check, the reliability must be above one half at any age
      below the median. For anything but a life, such as a load or a repair time, the table still gives the share below
      the score, so ask which side of it the question wants.
  - ask: How do I go from a probability back to a value?
    also:
      - read the table backwards
      - what is inverse Phi
      - where does a number like 1.645 come from
      - find the age for a given percent
    answer: >-
      Find the share that is to lie below the value, look for it in the body of the table, and read off its score. In
      the quiz, `calc invPhi(0.2)` gives the score with 20% below it. Then turn the score into a value: $mu + z*sigma$
      for a normal distribution with the mean $mu$ and the standard deviation $sigma$. For a lognormal one, multiply the
      median by $exp(s*z)$, where $s$ is the standard deviation of the logarithm.
  - ask: Why can't I use the exponential formula with the mean?
    also:
      - why not e to the minus t over MTTF
      - is the failure rate one over the average
      - can I ignore the standard deviation
      - can I use exp like before
      - exp of minus the value divided by the mean
    answer: >-
      The formula $exp(-t/MTTF)$ holds only for a constant hazard rate. Two lives with the same mean can have very
      different reliabilities, depending on how they are spread about it. Use the formula of the distribution that is
      named: a score and the normal table for a normal or lognormal life, and a Poisson sum for a count of shocks.
  - ask: What is the difference between normal and lognormal?
    also:
      - when do I take logs
      - why is there ln in the score
      - which log button, base 10 or natural
    answer: >-
      A lognormal quantity is one whose natural logarithm is normal. It is always positive and has a long right tail,
      while a normal one is symmetric about its mean. So for a lognormal quantity, take natural logarithms first, and
      then use the normal table as usual. The score is $z = ln(t/t_med)/s$, where $t_med$ is the median, and $s$
      (sometimes written $sigma$) is the standard deviation of the logarithm.
  - ask: Why is the lognormal standard deviation so small, and without a unit?
    also:
      - is s the spread of the life itself
      - do I take the log of sigma too
      - what is the standard deviation of the logarithm
    answer: >-
      The parameter $s$ is the standard deviation of the logarithm, and not of the quantity itself. It measures scatter
      by ratios: one standard deviation up multiplies the value by $exp(s)$, and one down divides it by the same factor.
      If the figure that you are given belongs to the logarithm, use it as it stands. If it has a unit, such as hours,
      it belongs to the quantity itself, and $s = sqrt(ln(1 + c^2))$, where $c$ is that figure divided by the mean.
  - ask: Why are the mean, the median and the mode of a lognormal different?
    also:
      - isn't the median just the average
      - is the most likely value the mean
      - why is the mean bigger
    answer: >-
      The distribution is not symmetric. A few very large values pull the mean above the median, while the peak of the
      density, the mode, lies below it. With $t_med$ for the median and $s$ for the standard deviation of the logarithm,
      the mean is $t_med*exp(s^2/2)$, and the mode is $t_med*exp(-s^2)$. For a normal distribution, which is symmetric,
      all three are equal.
  - ask: What is the difference between small φ and capital Φ?
    also:
      - two kinds of phi
      - height or area of the bell curve
      - can I get the density from the z table
      - pdf versus cdf
    answer: >-
      Small $phi(z)$ is the height of the standard normal curve, and capital $Phi(z)$ is the area under it to the left
      of $z$. The usual table gives the area, which is a probability. A density needs the height, which you work out
      from $phi(z) = exp(-z^2/2)/sqrt(2*pi)$.
  - ask: Why can't I add standard deviations?
    also:
      - why square them first
      - sum of the sigmas
      - why do variances add
    answer: >-
      Independent quantities seldom stray far in the same direction together, so their scatter partly cancels. It is
      their variances that add. Square each standard deviation, add the squares, and take the square root. Standard
      deviations of 5 and 12 combine to give 13, and not 17.
  - ask: What are carbon brushes, and what does a "normal" life mean?
    problems: [own-normal-basics]
    also:
      - brushes in a motor
      - does normal mean ordinary
      - what are mu and sigma
    answer: >-
      Carbon brushes are small blocks that press on the turning part of a motor to carry current to it, and they
      gradually rub away. "Normal" names the bell-shaped distribution of their lives. Its centre is the mean $mu$, and
      the standard deviation $sigma$ measures how widely the lives scatter about it.
  - ask: How can any wear out before the mean life?
    problems: [own-normal-basics, own-brake-pads]
    also:
      - it is less than the average so isn't it zero
      - can I just divide by the mean
      - what does wear out within or before mean
    answer: >-
      The mean is only the centre of the lives, and half of a normal population fails before it. You are asked for the
      share of lives that are shorter than the stated value. That depends on the scatter, so dividing by the mean cannot
      give it. Find the score of that value, and look up the probability below it.
  - ask: What is the −1.645 for?
    problems: [own-normal-basics]
    also:
      - what do I do with the negative number given
      - is that the answer in hours
      - do I multiply the mean by the share
    answer: >-
      It is a score, which has been looked up for you. It says that the age with 5% of the lives below it lies 1.645
      standard deviations below the mean. It is not a time itself. Put it into $z = (t - mu)/sigma$, with its minus
      sign, and solve for the age $t$.
  - ask: Why are they changed before the mean life, and not after it?
    problems: [own-normal-basics, own-brake-pads]
    also:
      - do I add or subtract from the average
      - should z be positive or negative
      - my replacement point is above the mean
    answer: >-
      Half of them have worn out by the mean, and only a small share is allowed to wear out before the change. So the
      change must come earlier, and its score is negative. If your result is above the mean, you have used the score
      with the small share above it, where you need that share below.
  - ask: Where is the normal table, and can the quiz give normal probabilities?
    problems: [own-normal-basics, own-brake-pads, own-fatigue, own-normal-hazard, own-lognormal-hazard]
    also:
      - where's the z table
      - can the calculator in this program do it
    answer: >-
      The problem prints no table, but the calculator in the quiz takes its place. Type, for example, `calc Phi(0.1)`
      for the probability below a score, or `calc invPhi(0.2)` for the score with a given probability below it. Any
      printed table of the standard normal distribution will also do.
  - ask: Is the z score itself the percentage?
    problems: [own-normal-basics, own-brake-pads]
    also:
      - I divided by sigma, is that the percent
      - what do I do once I have z
    answer: >-
      The score is not a probability or a percentage. It is only the number of standard deviations from the mean, and
      it is negative below the mean. Look it up, with its sign, to get $Phi(z)$, the share of the lives below it.
      Multiply that by 100 if a percentage is wanted.
  - ask: Do I need to convert kilometres into time?
    problems: [own-brake-pads]
    also:
      - there are no hours or speed given
      - can distance be t
      - what are brake pads
    answer: >-
      Use the distance as $t$ in the formulas, with no conversion. Brake pads, the blocks that rub to slow a vehicle,
      wear with use, so their life is measured by the distance driven. The mean and the standard deviation are in
      kilometres too, so the unit cancels in the score.
  - ask: Do I treat each pad in the set separately?
    problems: [own-brake-pads]
    also:
      - how many pads are in a set
      - raise to the power of four wheels
      - is it a series system
    answer: >-
      Treat the set as one unit with one life, since the distribution that is given is already that of the whole set.
      You do not need the number of pads or wheels. Work out one score, from the given mean and standard deviation.
  - ask: How do I work out a z score?
    problems: [own-brake-pads, own-normal-basics, own-normal-hazard]
    also:
      - what goes on top in z
      - I forgot how z scores work
      - how do I obtain z
    answer: >-
      Subtract the mean from the value that you are asked about, and divide by the standard deviation:
      $z = (t - mu)/sigma$. Keep that order, so that a value below the mean has a negative score. The score says how
      many standard deviations the value lies from the mean.
  - ask: Which share do I look up to find when to change the pads?
    problems: [own-brake-pads]
    also:
      - look up the big or the small probability in the z table
      - do I look up the target or one minus it
    answer: >-
      Look up the share that wears out before the change, which is 1 minus the share that is to last, because the
      table gives the area below a score. If your table starts at 0.5, look up the share that is to last, and put a
      minus sign on its score.
  - ask: What is a weld's fatigue life, and what is a cycle?
    problems: [own-fatigue]
    also:
      - do I convert cycles to hours
      - there is no time given
      - what is a weld
    answer: >-
      A weld is a joint made by melting metal parts together. Each cycle is one loading and unloading of it, and
      repeated cycles slowly grow a crack until it breaks. The fatigue life is the number of cycles that this takes. Use
      cycles as $t$ throughout, with no conversion.
  - ask: Can I subtract the median from the cycles and divide by the standard deviation?
    problems: [own-fatigue]
    also:
      - my z is enormous
      - the score is off the table
      - where does the median go
    answer: >-
      Take logarithms first, because the given standard deviation belongs to the logarithm of the life. The mean of that
      logarithm is the logarithm of the median. So subtract the logarithm of the median from the logarithm of the
      cycles, and then divide by the standard deviation. An enormous score means that the logarithms were left out.
  - ask: How can one life be the most likely?
    problems: [own-fatigue]
    also:
      - what is the mode of the weld
      - do I need to differentiate for the peak
      - why minus s squared
      - what is a mode when there is no list of numbers
    answer: >-
      The most likely life, or mode, is where the density is highest: a short range of cycles there holds more failures
      than an equal range elsewhere. Setting the slope of the lognormal density to 0 gives $t_med*exp(-s^2)$, which you
      may use directly. Unlike the formula for the mean, it has a minus sign and no half.
  - ask: Do I take the logarithm of the standard deviation as well?
    problems: [own-fatigue]
    also:
      - do I log s too or just the cycles
      - which numbers get logged
    answer: >-
      Take logarithms only of the numbers of cycles: the age asked about and the median. The standard deviation that
      is given is already that of the logarithm, so use it as it stands.
  - ask: Why is the median given, and how do I get μ from it?
    problems: [own-fatigue]
    also:
      - no mu is given
      - why the median and not the mean
      - obtain mu
    answer: >-
      The mean of the logarithm, $mu$, is the natural logarithm of the median: $mu = ln(t_med)$. Half of the lives lie
      below the median, so half of their logarithms lie below its logarithm, which is therefore the centre of their
      normal curve. That simple link is why a lognormal life is usually described by its median.
  - ask: Why isn't the weld's mean life just the median?
    problems: [own-fatigue]
    also:
      - isn't the mean just the number given
      - is the average the same as the median
    answer: >-
      The number of cycles given is the median, which half of the welds outlast. A lognormal life has a long right tail,
      and those few very long lives pull the mean above the median. With $t_med$ for the median and $s$ for the standard
      deviation of the logarithm, the mean is $t_med*exp(s^2/2)$.
  - ask: Why do I divide the height of the bell curve by the standard deviation?
    problems: [own-normal-hazard]
    also:
      - why is my density so tiny
      - where does the extra sigma come from
      - how to find f(t) for the clutch
    answer: >-
      The standard curve's height $phi(z)$ is a probability per unit of the score, and you need it per hour. One unit of
      the score spans $sigma$ hours, so divide by $sigma$. The total area of 1 is spread over many hundreds of hours, so
      a very small density is to be expected.
  - ask: Can a clutch plate still be working after the mean life?
    problems: [own-normal-hazard]
    also:
      - the age is past the average
      - haven't they all died
      - is the reliability less than half
      - what is a clutch plate
    answer: >-
      Half of these plates, the friction discs that connect an engine to its load, outlast the mean. At a later age the
      score is positive, and the reliability is the smaller, upper share, $1 - Phi(z)$. Divide the density by that share
      to get the hazard rate of the plates that remain.
  - ask: Does the hazard rate have the same shape as the density?
    problems: [own-normal-hazard, own-lognormal-hazard]
    also:
      - the curve goes up then down so does the hazard too
      - how do I tell how the risk changes with age
      - is one value of h enough
    answer: >-
      The hazard rate need not follow the density. It is the density divided by the reliability, and beyond the
      density's peak both are falling, so it depends on which falls faster. One value cannot show that. Work out
      $f(t)/R(t)$ at several ages, from well below the median to far above it, and compare the results.
  - ask: Is the density the number that I read from the z table?
    problems: [own-normal-hazard]
    also:
      - can I just read it off the table
      - I looked up z as usual, is that the density or something else
      - pdf or cdf
    answer: >-
      The usual table gives $Phi(z)$, the area under the curve (the CDF), and the density (the PDF) is its height, so
      the table entry is not what you need. Work out the standard height, $phi(z) = exp(-z^2/2)/sqrt(2*pi)$, and
      divide it by the standard deviation to get the density per hour.
  - ask: What do I divide the density by to get the clutch plate's hazard rate?
    problems: [own-normal-hazard]
    also:
      - do I divide part a by the number from the z table
      - divide by Phi or by one minus Phi
    answer: >-
      Divide the density by the reliability, which is $1 - Phi(z)$. The table entry $Phi(z)$ is the share that have
      already failed, and the hazard rate is counted among those that are left.
  - ask: How many strikes can the arrester survive?
    problems: [own-shocks]
    also:
      - do I include the third shock in the sum
      - which terms do I add
      - does zero strikes count
      - if it is hit twice is it still ok
      - do I add up the chances for each count
    answer: >-
      It still works after any number of strikes that is less than the number that destroys it, and that includes no
      strike at all. Work out the Poisson probability of each such number in the stated time, and add them, since they
      exclude one another. Leave out the strike at which it fails.
  - ask: Is the rate of strikes the arrester's failure rate?
    problems: [own-shocks]
    also:
      - why not just e to the minus lambda t
      - how can there be a fraction of a strike a year
      - what is a surge arrester
    answer: >-
      The rate of strikes is not a failure rate, because the arrester survives its first strikes. An arrester is a
      device that diverts surges of voltage away from equipment. The rate is the long-run average number of strikes a
      year, so $lambda*t$ is the number expected in the time $t$. The term $exp(-lambda*t)$ alone is only the chance of
      no strike.
  - ask: Do I need the gamma function for a gamma life?
    problems: [own-shocks]
    also:
      - what is k, no shape is given
      - what is the exclamation mark, zero factorial
    answer: >-
      You need no gamma function here. The shape $k$ is the number of the strike that ends the life, and for a whole
      number $k$ the reliability is a sum of Poisson probabilities. The chance of exactly $j$ strikes is
      $exp(-lambda*t)*(lambda*t)^j/factorial(j)$. The factorial multiplies the whole numbers from 1 to $j$, and the
      factorial of 0 is 1.
  - ask: Why are the mean and the standard deviation not one over the rate?
    problems: [own-shocks]
    also:
      - isn't MTTF just 1/lambda
      - is the spread equal to the average
      - how do the waits between strikes combine
      - divide one by the rate, or do I have to use the three strikes
    answer: >-
      The reciprocal of the rate is the mean wait for one strike, and the life is several such waits, one after another.
      Their means add. The waits are independent, so their variances, each $1/lambda^2$, add too. Take the square root
      of the total variance last, since standard deviations do not add.
  - ask: Is survival certain if fewer strikes are expected than would destroy it?
    problems: [own-shocks]
    also:
      - multiply the rate by the years and it is only a few strikes
      - doesn't it survive for sure
    answer: >-
      Survival is never certain, because the rate times the time is only the average number of strikes. They come at
      random, so the actual number may be smaller or greater. Use that average as the mean of a Poisson count, and add
      the probabilities of the counts that the arrester survives.
  - ask: How do I find the standard deviation of the arrester's life?
    problems: [own-shocks]
    also:
      - sd formula for gamma
      - variance or spread of a gamma life
    answer: >-
      Find the variance first. The life is a sum of independent waits, one for each strike up to the one that destroys
      the arrester. With $lambda$ for the rate of strikes, each wait has the variance $1/lambda^2$, and independent
      variances add. The standard deviation is the square root of that total.
  - ask: May I use the Poisson distribution for a gamma life?
    problems: [own-shocks]
    also:
      - why Poisson when the text says gamma
    answer: >-
      The Poisson distribution is the right tool, because the two describe the same strikes. The number of strikes in
      a fixed time is Poisson, and the time until a given strike is gamma. The arrester outlasts a time exactly when
      too few strikes come in it to destroy it.
  - ask: What if I have not studied the gamma distribution?
    problems: [own-shocks]
    also:
      - what is a gamma distribution, we haven't done that
    answer: >-
      A gamma life is simply the time until a given strike, when strikes come at random at a constant rate, and you
      need no new theory for it. Find the reliability by adding Poisson probabilities for the number of strikes. For
      the mean and the variance, treat the life as a sum of exponential waits.
  - ask: Is μ the diode's mean life in years?
    problems: [own-lognormal-hazard]
    also:
      - is mu the median
      - do I take the log of mu
      - the age is bigger than the mean
      - what is a laser diode
    answer: >-
      Both $mu$ and $sigma$ describe the natural logarithm of the life of this small semiconductor laser, and not the
      life itself. The median life is $exp(mu)$ years. So take the logarithm of the age in years, but not of $mu$ or
      $sigma$, and use the score $z = (ln(t) - mu)/sigma$.
  - ask: Why does the lognormal density have an extra t underneath?
    problems: [own-lognormal-hazard]
    also:
      - why divide by the age as well as sigma
      - where does one over t come from
    answer: >-
      The density is the slope of $F(t) = Phi(z)$, and the score contains $ln(t)$, whose slope is $1/t$. So the chain
      rule gives $f(t) = phi(z)/(sigma*t)$, where $phi(z)$ is the height of the standard normal curve. That $t$ is the
      age itself, in years. Divide the density by the reliability to get the hazard rate.
  - ask: Why must I take the logarithm of the diode's age?
    problems: [own-lognormal-hazard]
    also:
      - is z just the age minus mu over sigma
      - subtract and divide for z like a normal, without ln
    answer: >-
      It is the logarithm of the life that is normal, and $mu$ and $sigma$ describe that logarithm. An age in years
      cannot be compared with them until you have taken its natural logarithm too. So the score is
      $z = (ln(t) - mu)/sigma$.
  - ask: Is there a formula for the lognormal hazard rate?
    problems: [own-lognormal-hazard]
    also:
      - how do I get the diode's hazard rate
      - I cannot find a hazard formula
    answer: >-
      Use the general definition, $h(t) = f(t)/R(t)$, since the lognormal has no shorter one. The density is
      $f(t) = phi(z)/(sigma*t)$, where $phi(z) = exp(-z^2/2)/sqrt(2*pi)$ and $z$ is the score of $ln(t)$. Divide it by
      the reliability at the same age.
  - ask: Doesn't a hazard rate always rise with age?
    problems: [own-lognormal-hazard, own-normal-hazard]
    also:
      - always goes up as things get old
    answer: >-
      A hazard rate need not rise. It describes only the units that have survived, and these may be more or less
      durable than a new one, depending on the distribution. So test it: work out $f(t)/R(t)$ at several ages, from
      well below the median to far above it.
