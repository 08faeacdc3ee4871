format: 1
questions:
  - ask: Do I multiply or divide by the acceleration factor?
    also:
      - times AF or over AF
      - which way round does the factor go
      - should the life in use be longer or shorter
    answer: >-
      Going from the test to service, multiply a life by the factor, and divide a failure rate by it. Going from service
      to the test, do the opposite. With a factor of 10, one hour on test stands for 10 hours in service. As a check,
      the harsher condition must have the shorter life and the higher rate.
  - ask: Why would anyone make the product fail sooner on purpose?
    also:
      - why not test under normal conditions
      - what is the point of the extra heat or voltage
      - what does stress mean
    answer: >-
      Because under normal conditions a good product may take years to fail, and a test with hardly any failures says
      little about its life. A stress is any condition that ages it, such as heat, voltage or load. Raising the stress
      brings the failures within a practical time, and a model then converts the result back to service.
  - ask: Why must the temperatures be in kelvins?
    also:
      - can I use Celsius in the Arrhenius formula
      - how do I convert degrees, do I add 273
      - what does K mean after a temperature
    answer: >-
      The Arrhenius law depends on the absolute temperature, which is measured from absolute zero, while the zero of the
      Celsius scale is only the freezing point of water. Add 273.15 to a Celsius temperature, so that 20 °C is 293.15 K.
      A temperature given in K is ready to use. Subtract 273.15 if an answer is wanted in °C.
  - ask: What is k, and what do I do with the electronvolts?
    also:
      - where does 8.617e-5 come from
      - do I convert eV to joules
      - how do I type the Boltzmann number
      - why are there two different k letters, a big K and a little k
    answer: >-
      The letter $k$ is Boltzmann's constant, a constant of physics that turns a temperature into an energy. Its value,
      `8.617e-5` eV/K, means 0.00008617 electronvolts per kelvin. If the activation energy is in eV and the temperature
      in kelvins, the units cancel in $E_a/(k*T)$, so nothing needs converting. Do not confuse it with K, the symbol for
      kelvins.
  - ask: Isn't the acceleration factor just the ratio of the two stresses?
    also:
      - divide one temperature by the other
      - does double the stress halve the life
      - can I draw a straight line between the results
      - is the factor just the oven temperature divided by the service one
    answer: >-
      The acceleration factor is the ratio of the two lives, and a life is seldom in simple inverse proportion to the
      stress. Under the Arrhenius law the life changes exponentially with one over the absolute temperature, and under
      the inverse power law it is proportional to $1/V^n$ for a stress $V$. With the exponent $n = 2$, doubling the
      voltage leaves a quarter of the life. Use the law that the problem gives.
  - ask: How can I use the law when the constant in front is not given?
    also:
      - I don't know A or K
      - two unknowns in the life formula
      - why divide one equation by the other
    answer: >-
      You do not need that constant. Write the law once for each of two stresses, and divide one equation by the other.
      The constant is the same in both, so it cancels, and leaves a relation between the ratio of the lives and the two
      stresses. Taking logarithms then brings down any unknown that is in an exponent.
  - ask: Why did my acceleration factor come out below 1?
    also:
      - my exponent is negative
      - is the ratio upside down
    answer: >-
      You have probably exchanged the two conditions, since a test that is harsher than service has a factor above 1. In
      the Arrhenius factor, take one over the higher temperature from one over the lower, which gives a positive
      difference. In the inverse power law, put the higher stress on top. The exchange gives exactly the reciprocal of
      the right factor.
  - ask: Can I subtract the temperatures first, and then take one over the difference?
    also:
      - how do I work out 1/T1 minus 1/T2
      - the bracket is tiny, can I round it
      - my Arrhenius answer is way off
    answer: >-
      Take one over each temperature first, and then subtract. For example, $1/2 - 1/4$ is 0.25, while $1/(4 - 2)$ is
      0.5. The reciprocals of two temperatures are close together, so their difference is small, and early rounding
      spoils it. Keep all the digits until you have finished, because the exponential magnifies any error.
  - ask: Does it matter whether the life is a mean or a median?
    also:
      - do I convert the median to an MTTF
      - what does median life mean in the test
      - is the factor the same for the average
    answer: >-
      The acceleration factor is the same for both, as long as you use the same measure at both stresses. The model
      assumes that the stress shortens every life by the same factor. So a mean on test converts to a mean in service. A
      median, the time by which half of the units have failed, converts to a median.
  - ask: What are "hours of use", and do I count the whole year?
    problems: [own-acceleration-factor]
    also:
      - do I use 8760 hours a year
      - how do I turn the restaurant's years into hours
      - calendar time or running time
    answer: >-
      Count only the hours for which the dishwasher runs, because the seal is taken to age only then. Multiply the years
      by the restaurant's hours of use in a year, and not by all the hours that a year has. Then convert that time in
      service to the shorter time on test that does the same damage.
  - ask: Do I need the water temperatures or the Arrhenius law?
    problems: [own-acceleration-factor]
    also:
      - how much hotter is it, no temperature is given
      - what is the door seal
    answer: >-
      You need neither, because the acceleration factor is given. It already sums up the whole effect of the hotter
      water on the seal, the rubber strip that keeps the door watertight. It is a pure number: the hours in service that
      one hour on test stands for. You need a law such as Arrhenius's only when you must find the factor yourself.
  - ask: Why does it say that the way in which the seal fails does not change?
    problems: [own-acceleration-factor]
    also:
      - what does the factor assume
      - how do I start on why not go even hotter
      - what is a failure mechanism
    answer: >-
      It is the assumption that lets one number convert test hours into service hours: the test runs the same ageing
      process, only faster. The process that leads to a failure is called its mechanism. To judge a much hotter test,
      think about what such heat might do to a rubber seal, and whether the assumption would still hold.
  - ask: What does the acceleration factor tell me?
    problems: [own-acceleration-factor]
    also:
      - what is AF telling me, is it in hours
      - is the factor the hours in a day, or is that a coincidence
      - does AF have a unit
    answer: >-
      It says how many times faster the seal ages on test than in service. It is a pure number, and has nothing to do
      with the hours in a day. With a factor of 10, one hour on test would do the damage of 10 hours in service.
  - ask: What is n, and how do I get it out of the exponent?
    problems: [own-inverse-power]
    also:
      - is n the number of capacitors
      - how to solve for the power
      - do I use ln or log
    answer: >-
      The exponent $n$ says how steeply the life falls as the voltage rises, so it is not a count and need not be a
      whole number. Divide the law at one test voltage by the law at the other, so that $K$ cancels. Then take
      logarithms, using $ln(x^n) = n*ln(x)$. Any base will do, if you keep to it.
  - ask: Which test do I start from for the life in service?
    problems: [own-inverse-power]
    also:
      - first row or second row of the table
      - V1 or V2 with V0
      - does it matter which voltage I compare with
    answer: >-
      Either will do, because your exponent makes the law pass through both results. Take a voltage and a life from the
      same row of the table, and compare that voltage with the service voltage. Keep all the digits of $n$. The service
      voltage is the lowest of the three, so its life must be the longest.
  - ask: How do I find the voltage for a required life?
    problems: [own-inverse-power]
    also:
      - solve for V when the hours are given
      - how to undo the power n
      - why the highest voltage
    answer: >-
      Write the ratio of the required life to one test's life, with the new voltage as the unknown. Undo the power by
      raising both sides to $1/n$. The life falls as the voltage rises, so the voltage that just gives the required life
      is the highest allowed. It must come out below both test voltages.
  - ask: What is a film capacitor, and does its temperature matter?
    problems: [own-inverse-power]
    also:
      - why mention the service temperature
      - is K kelvin or Boltzmann here
      - what does tested to failure mean
    answer: >-
      A film capacitor stores charge across a thin plastic film, which breaks down sooner at a higher voltage. The
      samples are run until they fail, at the same temperature as in service, so only the voltage speeds up the test and
      no temperature enters. The letter $K$ is just an unknown constant, and does not mean kelvins.
  - ask: How do I find n, or a life, without knowing K?
    problems: [own-inverse-power]
    also:
      - how do I find n when I don't know K
      - K is not given, they don't give K
      - how do I find K
    answer: >-
      You do not need $K$. Write the law at each test voltage, and divide one equation by the other, so that $K$
      cancels. Logarithms then give $n$, and the same kind of ratio gives the life at any other voltage. If you want $K$
      all the same, put $n$ and one row of the table back into the law.
  - ask: Can I just divide the ratio of the lives by the ratio of the voltages?
    problems: [own-inverse-power]
    also:
      - is n one ratio divided by the other
      - do I need logarithms for the exponent
    answer: >-
      Take the logarithm of each ratio before you divide, because $n$ is an exponent and not a multiplier. For example,
      if doubling the voltage divided the life by 8, then $n$ would be 3, since $2^3 = 8$. Dividing the ratios would
      wrongly give 4.
  - ask: Do the voltages go in the same order as the lives?
    problems: [own-inverse-power]
    also:
      - which way round are the ratios when I divide the two equations
      - my n came out negative
    answer: >-
      They go in the opposite order, because the voltage is in the denominator of the law. If the first test's life is
      on top in one ratio, the second test's voltage is on top in the other. Both ratios are then above 1, and $n$ comes
      out positive.
  - ask: Is n the same in every part?
    problems: [own-inverse-power]
    also:
      - do I use the same n from before or find a new one
      - can I reuse my exponent
    answer: >-
      The exponent $n$ is a constant of the law, so it is the same at every voltage. Use the value that you found from
      the two tests, and keep all its digits, since a power magnifies any rounding.
  - ask: How do I get a factor from "proportional to"?
    problems: [own-accelerated]
    also:
      - the actual rate is not given
      - what does proportional to exp mean
    answer: >-
      "Proportional to" means that the failure rate is some unknown constant times that exponential. Divide the rate in
      the oven by the rate in service, and the constant cancels. Dividing two exponentials subtracts their exponents.
      You need only the two temperatures, $E$ and $k$ for this, and not the number of chips or of failures.
  - ask: Is T a time or a temperature?
    problems: [own-accelerated]
    also:
      - which is T1 and which is T2
      - what is the oven
      - what does E stand for
    answer: >-
      In $exp(-E/(k*T))$ it is a temperature in kelvins. $T2$ is that of the oven in which the chips are tested, and
      $T1$ is the cooler one in service, both already in kelvins. $E$ is the activation energy, which says how strongly
      the failures respond to heat. The hours of the test are needed only for the failure rate.
  - ask: How many hours do I divide the failures by?
    problems: [own-accelerated]
    also:
      - do I subtract the chips that died
      - why does replaced at once matter
      - failures over the number of chips
    answer: >-
      Use the hours of all the chips together, converted to service. Failed chips are replaced at once, so the full
      number run for the whole test, and nothing is taken off for failures. Multiply that total time by the acceleration
      factor to get the hours in service for which it stands.
  - ask: How do I convert a rate to FIT?
    problems: [own-accelerated]
    also:
      - what is failures per billion hours
      - do I multiply or divide by ten to the nine
      - my rate per hour is tiny
    answer: >-
      Multiply the rate per hour by $10^9$, since one FIT is one failure in a thousand million hours of running. For
      example, 0.000000007 per hour is 7 FIT. The hours are added up over many chips, so no single chip has to run that
      long. Convert the rate in service, and not the rate in the oven.
  - ask: Do I need the chips and the failures to find the factor?
    problems: [own-accelerated]
    also:
      - does the number of chips or failures matter for the speed up
      - which numbers do I need for the factor
    answer: >-
      The factor needs only the two temperatures, $E$ and $k$. The number of chips, the hours of the test and the number
      of failures are for estimating the failure rate afterwards.
  - ask: How do I get the activation energy out of the exponential?
    problems: [own-activation-energy]
    also:
      - solve for Ea from two lives
      - why are there two ovens
      - do I use ln or log ten
    answer: >-
      Divide the law for one oven by the law for the other, and take the natural logarithm. That removes both $A$ and
      the exponential, and leaves $ln(L1/L2) = (E_a/k)*(1/T1 - 1/T2)$, with the temperatures in kelvins. Two ovens are
      needed because the law has two unknown constants. Your energy should be positive.
  - ask: Why is there no minus sign in this Arrhenius law?
    problems: [own-activation-energy]
    also:
      - I saw the formula with a negative exponent
      - is it plus or minus Ea over kT
      - law for life versus law for rate
    answer: >-
      Because this form gives a life, and the form with the minus sign gives a rate. The ageing goes at a speed
      proportional to $exp(-E_a/(k*T))$, and the life is inversely proportional to that speed, which changes the sign.
      Both say the same thing: the hotter the insulation, the sooner it fails.
  - ask: Which oven do I use for the life in service?
    problems: [own-activation-energy]
    also:
      - isn't the factor just L1 over L2
      - which two temperatures go in the acceleration factor
      - what does relative to service mean
    answer: >-
      Use the oven for which you found the factor. A factor always compares two particular temperatures, so that of oven
      1 needs the service temperature and oven 1's, and it multiplies oven 1's life. The ratio of the two lives in the
      table compares the ovens with each other, and does not involve service.
  - ask: How do I find the temperature for a required life?
    problems: [own-activation-energy]
    also:
      - solve for T in the Arrhenius equation
      - how hot can the motor run
      - my temperature is hundreds of degrees too high
    answer: >-
      Compare the required life with the life in one oven, using your activation energy, with the new temperature as the
      unknown. Take logarithms, and solve for $1/T$ first. Its reciprocal is in kelvins, so subtract 273.15 at the end.
      The required life is longer than either oven's, so the temperature must be lower than both.
  - ask: What is winding insulation, and what does ageing it mean?
    problems: [own-activation-energy]
    also:
      - why put a motor in an oven
      - what are the samples
      - what does aged until they fail mean
    answer: >-
      It is the coating that keeps the turns of wire in a motor's coils from touching electrically. Heat slowly makes it
      brittle, until it no longer insulates. Ageing samples means holding them at a steady high temperature until that
      happens. The table gives the time by which half of the samples in each oven had failed.
  - ask: Can I stay in Celsius, since the difference is the same in kelvins?
    problems: [own-activation-energy]
    also:
      - is it necessary to change to kelvin, is kelvin needed
      - can I leave the degrees as they are, the gap is the same anyway
    answer: >-
      You must convert to kelvins. The gap between the temperatures is the same on both scales, but the law uses the
      difference of their reciprocals, $1/T1 - 1/T2$, which is not. Add 273.15 to each temperature before you take one
      over it.
  - ask: How do I manage without the constant A?
    problems: [own-activation-energy]
    also:
      - they don't give A, how do I get rid of it
      - they never tell you A, how am I supposed to solve it
      - do I need to find A first
    answer: >-
      You never need the value of $A$. Write the law at two temperatures, and divide one equation by the other, so that
      $A$ cancels. The ratio of the two ovens' lives then gives the activation energy. Likewise, any other life is an
      oven's life times the acceleration factor between the two temperatures.
  - ask: Which temperature goes first in the Arrhenius factor?
    problems: [own-accelerated, own-activation-energy]
    also:
      - which temp goes first in the bracket
      - which T comes first in the exp, what order
    answer: >-
      The lower temperature goes first: take one over the cooler temperature, and subtract one over the hotter, both in
      kelvins. That makes the exponent positive and the factor greater than 1, as it must be when heat speeds up
      failures. The other order gives the reciprocal of the factor.
