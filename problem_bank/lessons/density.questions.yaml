format: 1
questions:
  - ask: Why can I not just put the time into the density?
    also:
      - isn't f(t) the probability of failing
      - plug the age into f
      - why do I have to integrate
    answer: >-
      The value $f(t)$ is a probability per unit of time, and not a probability. It says how thickly the failures fall
      near that age. To get a probability you must add it up over a range of ages, which means finding the area under
      the curve over that range.
  - ask: Why must the total area under a density be 1?
    also:
      - why set the integral equal to one
      - where does the 1 come from
      - how do I find the unknown constant
    answer: >-
      The area over a range of ages is the probability of failing in that range. Every unit fails at some age, so the
      area over all possible ages is the probability of a certainty, which is 1. If the density has an unknown constant,
      find the total area in terms of it, and set that equal to 1.
  - ask: Which limits do I use in the integral?
    also:
      - from zero to t or from t to infinity
      - area on the left or the right
      - what bounds do I integrate between
      - should the limits be from 0 to t, or from t to infinity
    answer: >-
      Integrate over the ages at which the failure would have to come. Failing by $t$ is the area from the start up to
      $t$, and surviving beyond $t$ is the area from $t$ onward. Failing between two ages is the area between them.
      Leave out any ages at which the density is 0.
  - ask: Why does an area of failures give the chance of surviving?
    also:
      - why integrate to the right for reliability
      - how do I get R from the pdf
      - why go up to infinity
    answer: >-
      A unit that is working at the age $t$ is one whose failure comes later than $t$. So the chance of surviving is the
      chance of failing at some later age, which is the area under the density to the right of $t$. You can also find
      the area to the left, and subtract it from 1.
  - ask: What is the difference between small f and capital F?
    also:
      - lower case f versus big F
      - pdf or cdf
    answer: >-
      Small $f(t)$ is the density, which is a probability per unit of time. Capital $F(t)$ is the probability of failure
      by the age $t$, which is the area under the density up to $t$. The reliability is $1 - F(t)$. Subtracting the
      density itself from 1 has no meaning.
  - ask: Do I integrate or differentiate?
    also:
      - which way do I go between f and R
      - derivative or integral
      - how do I get the pdf from the reliability
      - differentiate or integrate
    answer: >-
      Integrate to go from the density to a probability, and differentiate to go back. So $F(t)$ and $R(t)$ are areas
      under $f(t)$, to the left and right of $t$. In the other direction, the density is the slope of $F(t)$, or minus
      the slope of $R(t)$.
  - ask: Why is there a minus sign when I differentiate the reliability?
    also:
      - my density came out negative
      - why change the sign of the slope
      - negative derivative of R
    answer: >-
      The reliability falls as units fail, so its slope is negative or zero. The density measures how fast those
      failures come, and cannot be negative. The minus sign in $f(t) = -diff(R(t), t)$ turns the rate of loss of
      survivors into a rate of failures.
  - ask: Where does the letter u in the integral come from?
    also:
      - why did t change to u
      - what is du
      - dummy variable
    answer: >-
      It is just another name for the age, as it runs over the range of the integral. The letter $t$ is already in use
      as one of the limits, so a second letter avoids confusion. Write the density with $u$ for $t$, integrate, and put
      in the limits. No $u$ is left in the result.
  - ask: Why does a density have a unit, and can it be greater than 1?
    also:
      - why per hour or per month
      - is the height a percentage
      - my density is tiny or above one
    answer: >-
      A density times a length of time gives a probability, which has no unit, so the density must be per unit of time.
      Its size therefore depends on the unit chosen. It is small when the lives are spread over many units of time, and
      can exceed 1 when they are packed into less than one.
  - ask: What is the difference between the density and the hazard rate?
    also:
      - is f(t) the failure rate
      - pdf versus hazard
      - why divide by R
    answer: >-
      Both count failures per unit of time, but as shares of different groups. The density is a share of all the units
      that started, and the hazard rate is a share of those still working. So $h(t) = f(t)/R(t)$, which is never less
      than the density, because the survivors are never more than the units that started.
  - ask: How do I integrate a power of t?
    also:
      - I have forgotten integration
      - antiderivative of a polynomial with brackets
      - what do the square brackets with limits mean
    answer: >-
      Raise the power by one, and divide by the new power, so that $t^5$ becomes $t^6/6$. A constant factor stays in
      front. If the density is a polynomial with brackets, multiply them out first and take one term at a time. Then
      subtract the value at the lower limit from the value at the upper limit.
  - ask: How do I get from the density to the reliability?
    also:
      - how to go from f(t) to R(t)
      - R(t) from f(t), how
      - turn f(t) into R(t)
    answer: >-
      Integrate the density from $t$ onward, to infinity or to the longest life if there is one. A unit survives to the
      age $t$ if its failure comes later, and that area is the chance of a later failure. You can also integrate from 0
      to $t$, and subtract the result from 1.
  - ask: Is the reliability one minus the density?
    also:
      - can I just do 1 - f(t) to get R
      - subtract f from one
    answer: >-
      The reliability is $1 - F(t)$, with a capital $F$, which is the area under the density up to the age $t$. The
      density $f(t)$ is a probability per unit of time, so subtracting it from 1 has no meaning. Integrate it first.
  - ask: What does the cell's density look like?
    problems: [own-flat-density]
    also:
      - what does the same height mean
      - no formula or graph is given
      - what is a sensing cell
    answer: >-
      It is a rectangle: 0 before the age $a$, level at the height $c$ from $a$ to $b$, and 0 again afterwards. The
      sensing cell is the part of the detector that responds to gas, and its failure is equally likely anywhere in that
      range. Sketch the rectangle, since every area that you need is a height times a width.
  - ask: Is the height c simply 1, or one over the greatest age?
    problems: [own-flat-density]
    also:
      - what is c
      - does the width start from zero
      - how tall is the rectangle
    answer: >-
      The height $c$ is whatever makes the area of the rectangle 1. The rectangle begins at the age $a$, because no cell
      fails before then, so its width is the distance from $a$ to $b$. Choose the height that gives that width an area
      of 1.
  - ask: What happens before the first age of the range, and after the last?
    problems: [own-flat-density, own-even-wear]
    also:
      - why is the density zero at other ages
      - can it fail earlier than the lower limit
      - do I count from zero months
    answer: >-
      No unit fails before the first age, so the reliability is 1 until then. Every unit has failed by the last age, so
      the reliability is 0 from then on. All the probability lies between the two, so measure widths within that range,
      and not from the age 0.
  - ask: Does a level density mean a constant failure rate?
    problems: [own-flat-density, own-even-wear]
    also:
      - equally likely so is it exponential
      - flat or uniform, can I use exp
      - why does the hazard change if the density does not
      - isn't the hazard just one divided by the width the whole time
    answer: >-
      A level density means that the same number of the original units fails each month. Those failures come from fewer
      and fewer survivors, so the hazard rate rises with age. The exponential formula does not apply: find probabilities
      as areas of rectangles.
  - ask: Do I need an integral, or can I use a rectangle?
    problems: [own-flat-density, own-even-wear]
    also:
      - can I do it without calculus
      - area as height times width
    answer: >-
      A rectangle is enough. The density is level, so the area between two ages within its range is its height times the
      distance between them. An integral would give the same number.
  - ask: Is the reliability one minus the chance of failing between the two ages?
    problems: [own-flat-density]
    also:
      - is it just 1 minus part b
      - one minus my previous answer
    answer: >-
      One minus that chance also includes the cells that failed before the first of the two ages, and those are not
      survivors. The reliability at an age is only the area to the right of it. Find the rectangle from that age to the
      end of the range.
  - ask: How do I integrate the engine's density?
    problems: [ch52-2]
    also:
      - bracket squared on the bottom of a fraction
      - which substitution do I use
      - is the integral a logarithm
    answer: >-
      Take the whole bracket as a new variable, say $v$. Its slope is the constant in the numerator, so that constant
      times $dt$ is $dv$, and you are left to integrate $v^(-2)$. Raise the power by one and divide by the new power,
      which gives no logarithm. Then write the bracket in place of $v$, and put in the limits for the ages from $t$
      onward.
  - ask: Is the constant in the engine's density a failure rate for the exponential formula?
    problems: [ch52-2]
    also:
      - is the small decimal lambda
      - can I use e to the minus
      - why is this not exponential
    answer: >-
      This density is a ratio with a squared bracket, and has no power of $e$ in it, so the life is not exponential and
      its failure rate is not constant. Find the reliability by integrating the density itself. Then put the mission
      time into the function that you found.
  - ask: How do I put infinity into the engine's integral?
    problems: [ch52-2]
    also:
      - upper limit is infinite
      - no maximum age is given
      - one over infinity
    answer: >-
      Ask what the antiderivative tends to as the age grows without limit. A fixed number divided by something that
      grows without limit tends to 0. If you prefer to avoid infinity, integrate from 0 to $t$ to get $F(t)$, and
      subtract that from 1.
  - ask: What is a long-tailed life?
    problems: [ch52-2]
    also:
      - what does the title mean
      - what is the tail of the density
      - heavy tail
    answer: >-
      The tail is the part of the density at great ages. It is called long when it dies away slowly, so that a
      noticeable share of engines last far longer than a typical one. The method is unchanged: the reliability is still
      the area under the density to the right of $t$.
  - ask: Do I put the mission time into f(t) or into R(t)?
    problems: [ch52-2, concepts-2]
    also:
      - do I plug the hours into f(t) or the R(t) I found
      - which function for the chance of lasting
    answer: >-
      Put it into the reliability function $R(t)$, whose value is the chance of lasting that long. The value of the
      density $f(t)$ is a probability per hour, and is not a chance of anything until it is integrated.
  - ask: What is the constant c, and why is it not given?
    problems: [own-arched-density, own-triangular]
    also:
      - how can I solve with two unknowns, c and t
      - where does c come from
      - what value of t do I use to find c
      - how can I find c when I don't know f(t)
    answer: >-
      It is a scale factor. The rest of the formula gives the shape of the density, and $c$ sets its height so that the
      total area is 1. You do not choose a value of $t$: integrate over the whole range of the life, which removes $t$,
      and then solve for $c$.
  - ask: Why does c have such a strange unit?
    problems: [own-arched-density, own-triangular]
    also:
      - per year to the fourth
      - per minute squared
      - units of the constant
    answer: >-
      The whole density must be per unit of time. The factors that multiply $c$ are themselves times, so the unit of $c$
      has to cancel them and leave one "per" over. It has no physical meaning of its own. Keep all the ages in the
      statement's unit, and the units will agree.
  - ask: How do I integrate the belt's density, with its bracket?
    problems: [own-arched-density]
    also:
      - do I need integration by parts
      - t squared times L minus t
      - can I integrate each factor separately
    answer: >-
      Multiply out the bracket first, which leaves two powers of $t$. Treat $c$ and $L$ as constants, and integrate each
      power on its own. You may not integrate the two factors separately and multiply the results. For the whole area,
      the limits are 0 and $L$, the longest possible life.
  - ask: Why does the belt's density fall to zero at the greatest age?
    problems: [own-arched-density]
    also:
      - are old belts safer
      - what is L
      - why does the curve go down again
    answer: >-
      The density counts failures as a share of all the original belts. Near the longest life $L$, very few belts are
      left, so very few can fail. That does not make an old belt safe: the risk to a survivor is the hazard rate, which
      is very high there.
  - ask: How do I find the age at which the belt's density is greatest?
    problems: [own-arched-density]
    also:
      - peak or maximum of the curve
      - is the top in the middle
      - most likely age to fail
    answer: >-
      Differentiate the density, set the slope equal to 0, and solve for $t$. Reject any root at which the density
      itself is 0. The curve is not symmetrical, so do not assume that the peak is halfway along. The constant $c$
      cancels, and the answer is an age, not a height.
  - ask: Can I find c by setting the density equal to 1?
    problems: [own-arched-density, own-triangular]
    also:
      - can I plug in the longest life for t and set it equal to 1
      - do I put the greatest age in for t and make it equal one
      - is c just one divided by the longest life
    answer: >-
      It is the area under the density that equals 1, and not its height at any age. So do not put a value in for $t$.
      Integrate the density from 0 to the longest life, set that area equal to 1, and solve for $c$.
  - ask: What does the drill bit's density look like?
    problems: [own-triangular]
    also:
      - what does f(t) = ct mean
      - can I use a triangle instead of calculus
      - what is a drill bit
    answer: >-
      It is a straight line that rises from 0 until the longest life, and is 0 after that. So failures of the bit, the
      cutting tool of a drill, are more common at later ages. The area from 0 to any age in the range is a triangle,
      which is half its base times its height.
  - ask: How do I find the chance that a bit cuts for more than a given time?
    problems: [own-triangular]
    also:
      - can I take the share of the minutes that is left
      - which part of the triangle
      - lasts longer than
    answer: >-
      Find the area under the density to the right of that time, up to the longest life. It is easier to find the small
      triangle on the left, which is the chance of failing by then, and subtract it from 1. A simple share of the
      minutes would be right only for a level density.
  - ask: Why is the bit's mean life not half of the longest life?
    problems: [own-triangular]
    also:
      - isn't the average in the middle
      - why multiply by t again
      - mean of a rising density
      - is the mean just the midpoint
    answer: >-
      The middle of the range is the mean when the density is symmetrical, and this one is not. More bits fail late than
      early, which moves the mean towards the end of the range. Weight each age by its density: integrate $t*f(t)$ from
      0 to the longest life.
  - ask: What is a sacrificial anode, and is being used up a failure?
    problems: [own-even-wear]
    also:
      - what does used up mean
      - what is an anode
      - why sacrificial
    answer: >-
      It is a block of metal that is fixed to a hull or a tank, and corrodes in place of the steel. When it is used up
      it no longer protects anything, so that is its failure. The age at which that happens is its life.
  - ask: What does "equally likely to be anywhere" tell me?
    problems: [own-even-wear]
    also:
      - no density or formula is given
      - which distribution is the anode
      - only a range of months
    answer: >-
      It tells you that the life is uniform: the density is level between the two ages, and 0 outside them. The chance
      of failing in any part of the range is that part's share of the whole width. Lasting to an age means failing in
      the part that lies beyond it.
  - ask: Where does the 12 in the variance of a uniform life come from?
    problems: [own-even-wear]
    also:
      - why divide by twelve, is it the months in a year
      - standard deviation from a range
      - spread with no data
    answer: >-
      It comes from an integral, and has nothing to do with months. For a level density from the age $a$ to the age $b$,
      averaging the squared distance from the middle gives $(b - a)^2/12$, in any unit of time. That is the variance, so
      take its square root for the standard deviation.
  - ask: Does lasting so many months mean exactly that long, or at least that long?
    problems: [own-even-wear]
    also:
      - does last mean exactly or at least
      - meaning of last
    answer: >-
      To last a time means to last at least that long, so that the anode is used up at some later age. The chance of
      being used up at one exact instant is 0. Find the share of the range that lies beyond the stated age.
  - ask: Can I divide the age by the end of the range?
    problems: [own-even-wear]
    also:
      - can I just divide the months by the maximum
      - age over the greatest age
    answer: >-
      That fraction measures from the age 0, but no anode is used up before the range begins. A probability is a share
      of the range's own width. For the chance of lasting, take the part of the range that lies beyond the stated age.
  - ask: How can I answer when lambda has no value?
    problems: [cfr-7]
    also:
      - there are no numbers
      - do I answer with a formula in letters
      - what does positive constant mean
    answer: >-
      Give each answer as a formula in $lambda$ and $t$. A positive constant is a fixed number above 0 whose value we
      need not know. Treat it as you would any number: it does not change with $t$, so it stays as a factor when you
      differentiate.
  - ask: Is this an exponential life, with lambda as its failure rate?
    problems: [cfr-7]
    also:
      - what difference does the square make
      - isn't the hazard just lambda
      - is only t squared or lambda too
    answer: >-
      This life is not exponential. An exponential life has an exponent that is proportional to $t$, but this one has
      the square of the whole product $lambda*t$. So $lambda$ is only a constant that sets the time scale. Find the
      hazard rate from its definition, as the density divided by the reliability.
  - ask: How do I differentiate an exponential with a square inside?
    problems: [cfr-7]
    also:
      - how does the chain rule work
      - derivative of exp of something
      - do I bring the power down
    answer: >-
      Use the chain rule: the slope of $exp(u)$ is $exp(u)$ times the slope of $u$. Take the whole exponent as $u$, with
      its minus sign, and differentiate it with respect to $t$. The exponential itself stays unchanged as a factor.
      Remember that the density is minus the slope of the reliability.
  - ask: Is the probability of failure found by removing the minus sign?
    problems: [cfr-7]
    also:
      - how do I get F from R
      - is F one over R
      - do I need calculus for the first part
    answer: >-
      By any age, the part has either failed or survived, so the two chances add up to 1. Use that fact on the whole
      expression for $R(t)$, and no calculus is needed. Removing the minus sign would give the reciprocal of the
      reliability, which exceeds 1 and is not a probability.
