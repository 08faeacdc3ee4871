format: 1
questions:
  - ask: If the failure rate is constant, why does the reliability fall?
    also:
      - shouldn't the reliability be constant too
      - it does not age so why does it get worse with time
      - what exactly stays the same
    answer: >-
      What stays constant is the risk in each hour for a unit that is still working. The reliability is the chance of
      getting through all the hours from the start, and a longer time holds more chances to fail. So it falls with the
      length of the mission, although the unit is not wearing out.
  - ask: Why is the probability of failure not simply the rate times the time?
    also:
      - can't I just multiply lambda by t
      - why not divide the time by the mean and stop there
      - why not a straight line or simple proportion
      - the rate times the hours or days, can I just use that
    answer: >-
      With a constant rate, the product $lambda*t$, or $t/MTTF$, is the expected number of failures if each failed unit
      is replaced at once. It can exceed 1, so it is not a probability. The chance that a unit fails by the time $t$ is
      $1 - exp(-lambda*t)$. The two are close only while $lambda*t$ is below about 0.1.
  - ask: Where does the e come from?
    also:
      - why is there an exponential in the formula
      - why use exp
      - why e to the power of something
      - why does a constant hazard make an e show up
    answer: >-
      It comes from losing the same fraction of the survivors in every short time. Surviving a long time means surviving
      many short ones in turn, so the same factor is multiplied in again and again. As the short times shrink, that
      product becomes a power of $e$, the number 2.718 approximately. Continuous compound interest works in the same
      way.
  - ask: Why is there a minus sign in the exponent?
    also:
      - why is the power negative
      - my reliability is bigger than one
      - I got a probability above 1
    answer: >-
      The minus sign makes the reliability fall from 1 towards 0 as time passes. Without it the formula would grow
      beyond 1, which no probability can do. If a reliability comes out above 1, check first that you put the minus sign
      inside the exponent.
  - ask: How do I work out exp on a calculator?
    also:
      - which button is e to the x
      - is exp the same as the e key on my calculator
      - the EXP or EE key gives a strange value
    answer: >-
      Use the key marked $e^x$, which is often the second function of the ln key. Work out the exponent first, and enter
      it with its minus sign, in brackets. The key marked EXP or EE is for powers of ten, and is the wrong one. As a
      check, $exp(-0.07)$ should give about 0.932.
  - ask: Is the number that I am given the rate or the mean?
    also:
      - which number is lambda
      - how do I tell the MTBF from the failure rate
      - which value is t and which is theta
    answer: >-
      Look at its unit. A failure rate $lambda$ is in failures per hour, or per some other unit of use. A mean, which
      some books write as $theta$, is in a unit such as hours or miles, and comes with words such as "on average" or
      "between failures". The time $t$ has that kind of unit too, but it is the length of the mission asked about.
  - ask: What do I do if I am given the mean and no failure rate?
    also:
      - lambda is missing
      - how do I get the rate from the average life
      - convert MTBF or MTTF to lambda
    answer: >-
      If the rate is constant, it is one over the mean: $lambda = 1/MTTF$. You can also put the mean straight into the
      reliability, as $R(t) = exp(-t/MTTF)$. The two forms are the same, so multiply the time by a rate, but divide it
      by a mean.
  - ask: Why is the mean life one over the failure rate?
    also:
      - why do I flip it
      - why take the reciprocal or inverse
      - why divide 1 by lambda
    answer: >-
      The rate counts failures per hour, and the mean counts hours per failure. With 3 failures in 21 hours of running,
      for example, the rate is one seventh per hour, and there are 7 hours for each failure. This holds for a life whose
      own rate is constant. It does not hold for a system with parts in parallel, even if each part has a constant rate.
  - ask: How can a unit fail before its mean life?
    also:
      - the mission is shorter than the MTBF so isn't it safe
      - isn't the average life guaranteed
      - why is the chance of surviving not 100 percent
    answer: >-
      The mean is only an average over many units, and promises nothing for one of them. With a constant rate, a failure
      can come at any moment, even in the first hour. Many lives are much shorter than the mean, and a few are much
      longer. Use $R(t)$ to find the chance for a particular mission.
  - ask: Is a unit certain to have failed once it reaches its mean life?
    also:
      - the time equals the MTBF so it must fail
      - how can it last longer than the average
      - mission longer than the mean, is the reliability zero
    answer: >-
      A unit can outlast its mean life, which is only an average, and some last several times as long. With a constant
      rate, the reliability gets smaller as the time grows, but it never reaches 0. The formula $R(t) = exp(-t/MTTF)$
      holds whether the time is less than the mean, equal to it or greater.
  - ask: With a constant rate, do half of the units reach the mean life?
    also:
      - isn't it fifty fifty at the average
      - why is the median different from the mean
      - shouldn't it be 50 percent at the MTBF
    answer: >-
      With a constant rate, fewer than half of the units reach the mean life. The age that half of the units reach is
      the median. An exponential life has many short values and a few very long ones. The long ones pull the mean up
      without moving the median, so the mean is the greater of the two.
  - ask: When do I subtract from 1?
    also:
      - do I want R or F
      - is it asking for surviving or failing
      - why one minus the exponential
      - R or 1 - R
      - does the formula give the probability to fail or to survive
    answer: >-
      Subtract from 1 to turn a chance of surviving into a chance of failing, or the other way round. For one unit with
      a constant rate, $exp(-lambda*t)$ is the chance of surviving, which is what "lasts", "works for" and "without a
      failure" ask for. "Fails within", "fails by" and "fails during" ask for the opposite event, whose chance is
      $1 - exp(-lambda*t)$.
  - ask: Do I have to convert the units?
    also:
      - rate is per hour but the time is in days or years
      - do I change everything to hours
      - units do not match
    answer: >-
      The rate, or the mean, must use the same unit as the time, because the exponent $lambda*t$ is a pure number. A
      rate per hour needs a time in hours, and a rate per year needs years. A rate per 1000 hours or per million hours
      must first be put per hour. A day has 24 hours, and a year has 12 months, or 8760 hours of continuous running.
  - ask: How do I use a rate that is given per million hours?
    also:
      - convert failures per million hours to per hour
      - what do I do with the million
      - how many zeros, ten to the minus six
    answer: >-
      Divide the stated number by a million, to get the rate per hour. For example, 7 per million hours is 0.000007 per
      hour, or $7 \times 10^{-6}$. Do that before you multiply by a time in hours, or the exponent will be a million
      times too large.
  - ask: Is the failure rate a probability?
    also:
      - is lambda a percentage chance
      - how can there be a fraction of a failure per hour
      - what does a small decimal per hour mean
    answer: >-
      The failure rate is a number of failures per unit of operating time, so it has a unit and is not a probability. A
      rate of 0.07 per hour means 7 failures for every 100 hours of running, on average. To get a probability you need a
      length of time $t$ as well. For a constant rate $lambda$, the chance of surviving that time is $exp(-lambda*t)$.
  - ask: Does a constant rate mean that failures come at regular intervals?
    also:
      - does it break exactly once every so many hours
      - are the failures evenly spaced
      - does the same number fail each hour
    answer: >-
      A constant rate means that a working unit runs the same risk in every hour, so the failures come at random. Some
      gaps between them are very short and others very long, and only their average is fixed. In a batch without
      replacement, the same fraction of the survivors fails each hour, and not the same number.
  - ask: How do I know that the life is exponential?
    also:
      - which distribution should I use
      - when may I assume a constant rate
      - why not the normal or Weibull
    answer: >-
      Look for words such as "constant rate", "exponential" or "does not age", which all describe the same model. A
      reliability or a density whose only dependence on time is a factor $exp(-c*t)$, for a constant $c$, describes it
      too. A mean life alone is not enough, because lives of any shape have means. A series of independent exponential
      parts is exponential too, but a system with parts in parallel is not.
  - ask: Is it realistic that a unit does not age?
    also:
      - surely old things wear out
      - how can a used one be as good as new
      - can anything really be memoryless
      - everything gets old
    answer: >-
      It is realistic when the failures come from chance events, such as shocks, that strike old and new units alike.
      Hours already survived then change nothing about the next hour. It is a poor model for parts that wear, such as
      bearings. Use it when the statement says or implies that the rate is constant.
  - ask: Are the MTBF and the MTTF the same for a constant rate?
    also:
      - difference between mtbf and mttf
      - time between failures or time to failure
      - is theta the mean life
    answer: >-
      With a constant rate, the MTBF and the MTTF have the same value, $1/lambda$, which some books write as $theta$.
      The name MTTF is used for a unit that fails once, and MTBF for one that is repaired and runs again. The wait for
      the first failure then has the same mean as the running time between any two later ones.
  - ask: How do I get the time or the rate out of the exponent?
    also:
      - how do I undo e
      - solve backwards when the probability is given
      - do I use ln or log
      - I have a number equal to e to a power, now what
    answer: >-
      Take the natural logarithm, ln, of both sides, since it undoes a power of $e$. The equation $exp(-lambda*t) = R$
      becomes $lambda*t = -ln(R)$, which is positive because the logarithm of a number between 0 and 1 is negative. Then
      divide by whichever of $lambda$ and $t$ you know.
  - ask: How do I find the chance of failing between two times?
    also:
      - probability that it dies in a window or interval
      - do I subtract the two reliabilities
      - can I use the length of the window as t
      - which do I subtract from which, I got a negative
      - can't I just subtract the days and use that for t
    answer: >-
      For a new unit, subtract the reliability at the later time from that at the earlier one: $R(t1) - R(t2)$. It must
      survive to the window and then fail inside it. Using only the length of the window is right for a constant rate if
      the unit is known to be working when the window opens.
  - ask: What is the difference between the density and the reliability of an exponential life?
    also:
      - why is there a lambda in front of the exp
      - can I put the time into f(t)
      - which formula, with or without the rate in front
    answer: >-
      The reliability $exp(-lambda*t)$ is the probability of surviving beyond $t$. The density has an extra factor
      $lambda$, and says how fast the original units are failing at $t$. It is measured per unit of time, so it is not a
      probability. For the chance of lasting a mission, use the reliability.
  - ask: How do I integrate an exponential?
    also:
      - antiderivative of e to the minus something
      - what happens at the infinity limit
      - integral of exp, where does the constant go
    answer: >-
      Keep the exponential, and divide by the constant that multiplies the variable. So an antiderivative of $exp(-c*u)$
      is $-exp(-c*u)/c$, and any factor in front stays there. For a positive $c$, it tends to 0 as $u$ tends to
      infinity. Subtract its value at the lower limit from that at the upper, and remember that $exp(0) = 1$.
  - ask: Is the hazard rate the same as the failure rate?
    also:
      - difference between hazard and lambda
      - is h(t) just the rate
      - why divide the density by the reliability
    answer: >-
      For the life of one unit, they are two names for the rate at which the survivors fail. That rate is
      $h(t) = f(t)/R(t)$, because the density $f(t)$ counts failures as a share of all the original units, and only the
      share $R(t)$ is left. Make that division, and see whether the result depends on $t$.
  - ask: How can the mean life be longer than any unit could last?
    also:
      - the MTBF is huge, is that right
      - millions of hours or miles seems absurd
      - mean is hundreds of years
    answer: >-
      For real equipment, a constant rate describes only the period before wear sets in, and its mean is another way of
      stating that rate. A very long mean says that a large fleet has few failures for all the running that it does. It
      does not say that one unit would last so long, because wear would end its life first.
  - ask: What is the symbol that looks like an upside-down y?
    also:
      - upside down y thing
      - how do I say the Greek letter
    answer: >-
      The symbol is $lambda$, the Greek letter lambda. It usually stands for a constant failure rate, in failures per
      unit of time. In an answer that is a formula, you can type it as the word lambda.
  - ask: How can something fail if it does not age?
    also:
      - why would it fail when it doesn't age
      - what breaks it if there is no wear
    answer: >-
      It fails from chance events, such as a shock or a surge of voltage, which can strike at any moment. Not ageing
      means only that this risk is the same for an old unit as for a new one. It does not mean that the risk is 0.
  - ask: How do I type e to a power in my answer?
    also:
      - do I write e^ or exp when typing
      - how do I put the e in on here without a calculator
      - type e to the power of something
    answer: >-
      Type exp with the whole exponent in brackets, as in exp(-3*t), or type e^(-3*t), which means the same. Where a
      number is wanted, you may type an expression such as exp(-0.07), and it will be worked out for you.
  - ask: How can miles be used in place of time?
    problems: [cfr-1, cfr-2]
    also:
      - there is no time given, only distance
      - do I need the speed
      - convert miles to hours
    answer: >-
      The $t$ in the reliability formula can be any measure of use, and for a vehicle it is often distance. The failure
      rate is then per mile, and the mean is in miles. You need no speed and no hours: keep every distance in miles.
  - ask: What does it mean that the truck averages so many miles between failures?
    problems: [cfr-1]
    also:
      - which distance is the mean and which is the trip
      - does the rough ground matter
      - what do I do with the two mileages
    answer: >-
      It is the truck's mean life, measured in miles: its total distance divided by its number of failures, over a long
      record. The rough ground is only the condition under which that mean holds. The length of the trip plays the part
      of $t$, so compare it with the mean in the exponent.
  - ask: Is the stated average lambda, or is lambda one over it?
    problems: [cfr-1, cfr-3, cfr-4, cfr-5, sec3-missile]
    also:
      - is that number the lambda or the t
      - must I calculate lambda from it
      - rate from the mean, how
      - does fails once in so many hours give the rate or the mean life
      - is lambda the average or one divided by it
      - do I divide 1 by it to get lambda
    answer: >-
      The stated average is the mean life, and the failure rate $lambda$ is one divided by it. A mean of 16 hours, for
      example, is a rate of 0.0625 per hour. The $t$ in the formula is neither of these: it is the length of use that
      the question asks about.
  - ask: Which number goes where in the exponent?
    problems: [cfr-1, cfr-3, cfr-4, cfr-5, sec3-missile]
    also:
      - do I put the mean in the exponent or the rate that I got
      - which way up do I divide in the exponent
      - which number is t
      - is t the hours asked about, or is t the average
    answer: >-
      The length of use that the question asks about is $t$, and it goes on top. Divide it by the mean, as in
      $exp(-t/MTTF)$, or multiply it by the rate, as in $exp(-lambda*t)$. The two give the same result, because the rate
      is one over the mean.
  - ask: Why can I not divide the time by the mean and subtract from 1?
    problems: [cfr-1, cfr-3, cfr-4, cfr-5, sec3-missile]
    also:
      - can't I just do one minus the fraction
      - take the share off one, why do we need the e at all
      - divide, and the rest is the percent still working
    answer: >-
      That shortcut supposes that the same number of units fail in each equal stretch of use, until none is left at the
      mean. With a constant rate it is the same fraction of the survivors, so the reliability falls ever more slowly, as
      $exp(-t/MTTF)$. The shortcut is close only when $t$ is a small share of the mean, and beyond the mean it is
      negative.
  - ask: How can a missile have a time between failures if it flies only once?
    problems: [sec3-missile]
    also:
      - a missile cannot be repaired
      - it only fails once
      - MTBF of something used a single time
    answer: >-
      The figure describes many missiles together: it is their total flying time divided by the number of failures. With
      a constant rate, that is also the mean time to the first failure of one missile. Treat it as the mean life, and
      treat the length of the flight as the mission time.
  - ask: What does failing during the flight mean?
    problems: [sec3-missile]
    also:
      - is it failure at the end or at any moment
      - does fail mean missing the target
      - which time is the flight and which the mean
    answer: >-
      It means that the missile stops working at any moment from the launch to the end of the flight. That is the
      opposite of surviving the whole flight. Find the chance of surviving first, from the length of the flight and the
      mean time between failures, and then take its complement.
  - ask: If the flight is as long as the mean, is the chance fifty-fifty?
    problems: [sec3-missile]
    also:
      - the mean and the flight are the same hours, isn't it just 50/50
      - shouldn't it be half
    answer: >-
      The chance is one half at the median life, and for an exponential life the median is not the mean. A few very long
      lives pull the mean up. Find the chance of surviving the flight from $exp(-t/MTTF)$, and subtract it from 1.
  - ask: Is the missile certain to fail, or to survive, if the flight equals the MTBF?
    problems: [sec3-missile]
    also:
      - the MTBF and the flight are the same hours so isn't it 100 percent
      - why not 100 percent
    answer: >-
      Neither outcome is certain, because the MTBF is only an average. Failures come at random, so some missiles fail
      almost at once and others would fly for several times the mean. Find the chance of surviving from the exponential
      formula, and subtract it from 1.
  - ask: Why is no time given for the system?
    problems: [sec3-mtbf]
    also:
      - there is only one number
      - what do I put for t
      - do I need the exponential formula
    answer: >-
      The time is what you are asked for. "How long between failures, on average" is the mean time between failures,
      which depends only on the rate. You would need a mission time, and the exponential function, only for a
      probability. Turn failures per hour into hours per failure.
  - ask: What unit does the time between failures have?
    problems: [sec3-mtbf]
    also:
      - is the answer in hours or a probability
      - should the result be large or small
      - what does run between failures mean
    answer: >-
      It is in hours, because the rate is per hour. It is the average running time from one failure to the next, with
      repairs left out. A rate that is far below one failure per hour must give a mean that is far above one hour, which
      is a useful check.
  - ask: Do I multiply the rate by 60?
    problems: [sec3-mtbf]
    also:
      - times sixty since it is per hour
      - convert to minutes
    answer: >-
      No conversion is needed, because the rate is per hour and the answer is wanted in hours. Minutes play no part.
      Turn failures per hour into hours per failure.
  - ask: What does a fraction of a failure per hour mean?
    problems: [sec3-mtbf]
    also:
      - the decimal is a rate of what
      - how can there be part of a failure
      - what does so little of a failure even mean
    answer: >-
      It is an average number of failures for each hour of running. A rate of 0.07 per hour, for example, means 7
      failures in 100 hours, on average. Each failure is a whole one, and the rate is small because most hours have
      none.
  - ask: Does the data sheet say that the component lasts a million hours?
    problems: [sec3-survival]
    also:
      - what is a data sheet
      - who tested it for a million hours
      - is the million the mission time
      - nothing lasts a million hours, so how do they know
    answer: >-
      A data sheet is the maker's list of a component's properties, and the million hours is only the unit in which it
      quotes the rate. That time stands for the running time of many components added together. The mission time is the
      hours of use that the question names.
  - ask: What does "one" refer to in the question about the component?
    problems: [sec3-survival]
    also:
      - how many components are there
      - is the given number how many break
      - do I need the batch size
    answer: >-
      It refers to a single component. The number on the data sheet is a rate, and not a count of components, and it
      applies to each of them. You need no batch size. Put the rate per hour, and combine it with the hours of use to
      find the chance of surviving.
  - ask: Is the number on the data sheet lambda as it stands?
    problems: [sec3-survival]
    also:
      - can I put the number in for lambda and the hours for t
      - does lambda equal the given number
    answer: >-
      The stated number is the rate per million hours, but the time is in hours, and the two must match. Divide the
      stated number by a million to get $lambda$ per hour. Then use the hours of use as $t$.
  - ask: How do I turn FIT into a rate per hour?
    problems: [own-fit-rate]
    also:
      - what do I do with the billion
      - convert fits to lambda
      - ten to the nine, multiply or divide
    answer: >-
      Divide the number of FIT by $10^9$, because one FIT is one failure in a billion hours of operation. For example, 7
      FIT is $7 \times 10^{-9}$ per hour. The time must then be in hours too, so multiply the years by the 8760 hours in
      each.
  - ask: Where does the number of transceivers come in?
    problems: [own-fit-rate]
    also:
      - what is an optical transceiver
      - do I multiply by the size of the network
      - one unit or the whole fleet
      - do I need the big number, or is it there to confuse me
    answer: >-
      It matters only for a question about the whole network. A transceiver is a device that sends and receives signals
      on an optical fibre, and the rating is for one of them. The chance that one fails does not depend on how many
      others there are. For the expected failures, add up the running hours of them all.
  - ask: Why does it matter that each failure is replaced at once?
    problems: [own-fit-rate]
    also:
      - expected number of failures a year
      - can the count be a decimal
      - do I use exp for how many fail
    answer: >-
      It keeps the number of working transceivers the same all year, so the network's running time is that number times
      the hours in a year. The expected number of failures is the rate times that total, with no exponential. It is an
      average over many years, so it need not be a whole number.
  - ask: Do I turn the years into hours?
    problems: [own-fit-rate]
    also:
      - do I need to change the years to hours first
      - how many hours in the years
    answer: >-
      Turn the years into hours, because a rate in FIT counts failures per billion hours. The transceivers are powered
      all year, so multiply the years by 8760. Use that time with the rate per hour.
  - ask: How do I combine a chance per start with rates per hour?
    problems: [own-duty-cycle]
    also:
      - can I just add or average the three numbers
      - starts are not in hours
    answer: >-
      Turn each row into the number of failures expected in one day, because those numbers can be added. Multiply each
      rate per hour by its hours, and the chance per start by the number of starts. That is what exposure means: how
      much of each risk a day holds. Then spread the total over the hours of the day.
  - ask: What is a calendar hour?
    problems: [own-duty-cycle]
    also:
      - calendar time versus running time
      - do I divide by 24 or by the working hours
      - how many hours are in the days asked about
    answer: >-
      It is an hour on the clock, whether the hoist is running or waiting, so every day has 24 of them. A rate per
      calendar hour is the average over the whole day. Any time that you use with that rate, or any mean that you get
      from it, is in calendar hours too.
  - ask: How do I find the greatest number of starts?
    problems: [own-duty-cycle]
    also:
      - work backwards from the target MTTF
      - do I round up or down
      - how many starts are allowed
    answer: >-
      Turn the target mean into the number of failures that it allows in a day. Take off those expected from running and
      waiting, and see how many starts would use up the rest. Round down, because each further start adds to the failure
      rate, and rounding up would miss the target.
  - ask: What does the exposure column tell me?
    problems: [own-duty-cycle]
    also:
      - meaning of exposure each day
      - what do I do with the last column
    answer: >-
      The exposure is how much of each risk one day holds: the hours of running, the hours of waiting, and the number of
      starts. Multiply each row's rate per hour, or its chance per start, by its exposure. That gives the failures of
      that kind to expect in a day.
  - ask: How can I find the fraction when no rate is given?
    problems: [cfr-median]
    also:
      - there are no numbers
      - what value is lambda
      - is the answer a formula or a number
    answer: >-
      Keep $lambda$ as a letter. Write the median and the mean in terms of it, and divide the median by the mean. The
      rate cancels, which leaves a plain number that is the same for every exponential life. You may also choose any
      rate that you like, and get the same fraction.
  - ask: Is the median not simply half of the mean?
    problems: [cfr-median, ch52-3]
    also:
      - why isn't the fraction one half
      - where does the 0.5 go
      - halve the MTTF to get the median
    answer: >-
      The half in the definition of the median is a share of the units, and not a share of the time. Set the reliability
      equal to 0.5, and solve for the age by taking natural logarithms. Only then can you compare that age with the
      mean.
  - ask: Which goes on top of the fraction, the median or the mean?
    problems: [cfr-median]
    also:
      - which is the numerator and which the bottom
      - which way round do I divide, which one is on top
    answer: >-
      The median goes on top, because it is being measured as a fraction of the mean. In the same way, to find what
      fraction of 12 is 3, you divide 3 by 12. Write both in terms of $lambda$, and divide the median by the mean.
  - ask: Why does the same number appear twice in the density?
    problems: [ch52-3, concepts-2, cfr-8]
    also:
      - which number in f(t) is the rate
      - what is the constant in front of exp
      - coefficient and exponent are equal
    answer: >-
      The constant in the exponent sets how fast the density dies away. The factor in front must equal it, to make the
      total area under the density 1. That pattern marks an exponential life. To get the reliability, integrate the
      density from $t$ onward, and watch what happens to the factor in front.
  - ask: What does it mean to find the reliability function?
    problems: [ch52-3, concepts-2, concepts-4]
    also:
      - no time is given to put in
      - is the answer a formula or a number
      - do I leave t as a letter
    answer: >-
      It means giving a formula in $t$, from which the chance of surviving to any age could be worked out. Put in the
      numbers that you know, and leave $t$ as a letter. As a check, your formula must equal 1 at $t = 0$, and fall
      towards 0 as $t$ grows.
  - ask: Is the given density already the reliability function?
    problems: [ch52-3, concepts-2]
    also:
      - isn't R(t) just the same thing as f(t)
      - what is the difference between f and R
    answer: >-
      The density $f(t)$ and the reliability $R(t)$ are different functions. The density says how thickly the failures
      fall near the age $t$, per hour. The reliability is the probability of lasting beyond $t$, and must equal 1 at the
      age 0. Get it by integrating the density from $t$ onward.
  - ask: Is the number in the density the mean time to failure?
    problems: [ch52-3, concepts-2]
    also:
      - is the MTTF just the small decimal
      - is the MTTF just the constant
    answer: >-
      The constant in the density is measured per hour, so it cannot be the mean time to failure, which is in hours. The
      mean is the area under the reliability function. Integrate your $R(t)$ from 0 to infinity.
  - ask: How can I find a variance with no data?
    problems: [own-exponential-spread]
    also:
      - there is no list of lives, only a rate
      - spread from lambda alone
      - what is a relay driver
    answer: >-
      The rate fixes the whole distribution of the life, and so it fixes the spread too. No sample is needed, and it
      does not matter what the device is (a relay driver is a circuit that switches a relay). The variance is the mean
      of the squared life, less the square of the mean life. The mean of the squared life is the integral of $t^2*f(t)$
      from 0 to infinity, where $f(t)$ is the density.
  - ask: Why is the variance so large, and in hours squared?
    problems: [own-exponential-spread]
    also:
      - how can time be squared
      - huge number, weird units
      - difference between variance and standard deviation
      - an answer in hours squared makes no sense
    answer: >-
      The variance is the average of the squared distances of the lives from their mean. Squaring a time squares its
      unit, and makes a large number much larger, so the variance cannot be compared with a life. Its square root, the
      standard deviation, is in hours again.
  - ask: What does it mean to outlive the mean by k standard deviations?
    problems: [own-exponential-spread]
    also:
      - what is k
      - can I use the normal table or z score
      - mean plus sigma
    answer: >-
      It means surviving beyond the age $MTTF + k*sigma$, where $sigma$ is the standard deviation and $k$ is the given
      multiple. Work out that age in hours, and find the reliability there. A normal table would give the wrong chance,
      because an exponential life is far from bell-shaped.
  - ask: Is the variance just the rate squared?
    problems: [own-exponential-spread]
    also:
      - is the variance just lambda squared
      - do I square the given number
    answer: >-
      The square of the rate is per hour squared, but the variance of a life must be in hours squared, so it cannot be
      that. The variance is the mean of the squared life, less the square of the mean life. Start by finding the mean
      life from the rate.
  - ask: How can I check my standard deviation?
    problems: [own-exponential-spread]
    also:
      - I got the same number as the mean, is that supposed to happen
      - can the spread be so large
    answer: >-
      Square it, and see whether you get the variance back. Do not reject a result for being large beside the mean:
      exponential lives are widely spread, with many very short ones and a few very long ones.
  - ask: Can I use the 68, 95, 99.7 rule?
    problems: [own-exponential-spread]
    also:
      - empirical rule for a bell curve
      - rule of thumb for one sigma
    answer: >-
      That rule holds for a normal distribution, and an exponential life is far from normal. Work out the age that is
      the mean plus the given number of standard deviations. Then put that age into the exponential reliability
      function.
  - ask: What does "taken as a whole" mean for the sighting system?
    problems: [cfr-3]
    also:
      - what is a sighting system
      - how many parts does it have
      - do I need series or parallel
    answer: >-
      It means that you treat the entire system as one unit with one life. A sighting system is equipment for aiming,
      but its parts and their arrangement do not matter, because the stated average already covers them all. Use that
      average as the mean of a single exponential life.
  - ask: What does an exponential life that averages so many hours mean?
    problems: [cfr-3, cfr-5]
    also:
      - does exponential life mean that it grows
      - what does fails once in so many hours mean
      - is the average the MTTF
    answer: >-
      The life is the time until failure, and it differs from unit to unit. Calling it exponential says that the failure
      rate is constant, and not that anything grows. The stated average is the mean time to failure, and that one number
      fixes the rate and every probability.
  - ask: What is meant by the reliability falling to, or staying above, a given level?
    problems: [cfr-3, concepts-2, cfr-5]
    also:
      - for how long does it stay above the target
      - up to what age is it at least that
      - is the percentage a share of the mean life
    answer: >-
      The level is a probability of surviving from new, and you are asked for a time. The reliability starts at 1 and
      falls steadily, so it meets the level until the one age at which it equals it. Write the level as a decimal, set
      $R(t)$ equal to it, and solve for $t$.
  - ask: May I give the rate as a fraction?
    problems: [cfr-3]
    also:
      - fraction or must it be a decimal number
      - can I leave it as one over something
    answer: >-
      A fraction and a decimal are both accepted, so you may type 1/16 or 0.0625 for the same rate. If you give a
      decimal, keep at least three significant digits. The zeros at the front do not count among them.
  - ask: Is the warranty's percentage the reliability?
    problems: [cfr-2]
    also:
      - what do I do with at most so many percent
      - is the percent the failure rate
      - share of cars needing repair
    answer: >-
      The percentage is the greatest share of cars that may fail within the warranty's distance, so it is a probability
      of failure. Subtract it from 1, as a decimal, to get the reliability required at that distance. Then work back to
      the rate per mile, and from the rate to the mean.
  - ask: Why is the mean distance not just the length of the warranty?
    problems: [cfr-2]
    also:
      - why must the cars last so much longer than the guarantee
      - can I divide the miles by the percentage
      - what does must reach mean
    answer: >-
      If the mean were only as long as the warranty, most cars would fail within it. For only a few to fail, the mean
      must be many times longer. Dividing the distance by the share that may fail gives a close approximation, but the
      exact mean comes from solving the exponential equation with a logarithm.
  - ask: Is the target reliability the small share or the large one?
    problems: [cfr-2]
    also:
      - is R the percentage or one minus it
      - which decimal is R here
      - where does the percent go, is it the failure rate
    answer: >-
      The reliability $R$ is the large share: the cars that get through the warranty without a repair. The stated
      percentage is the share that may fail, which is neither $R$ nor the failure rate. Write it as a decimal and
      subtract it from 1, and then set $exp(-lambda*t)$ equal to the result.
  - ask: Do I use the first part's mean life for the other part?
    problems: [cfr-5]
    also:
      - what does another part mean
      - find the rate from a probability and a time
      - is lambda the same in the last question
      - are the average hours still used here
    answer: >-
      "Another part" is a different component, whose rate is unknown, so the mean in the statement does not apply to it.
      You are given a time and the probability of lasting that long. Put both into $R = exp(-lambda*t)$, and solve for
      $lambda$, which will be per hour.
  - ask: Can I subtract my earlier answer from 1?
    problems: [cfr-5, cfr-6]
    also:
      - can I just do one minus my answer from the last part
      - reuse the previous answer
    answer: >-
      One minus a reliability is the chance of failing by that same time, and by no other. So compare the times in the
      two parts. If they differ, work out the reliability at the new time first, and subtract that from 1.
  - ask: Do I add the hours or days that it has already run?
    problems: [ch52-4, cfr-6]
    also:
      - it has run without trouble, isn't it due to break
      - does the past running matter
      - which time do I use for the used machine
      - do I plug in the total age or only the next days
    answer: >-
      Do not simply put the total age into the formula for a new unit, because that counts early failures which you know
      did not happen. Divide the reliability at the final age by that at the present age, and see what becomes of the
      present age. Then subtract from 1 for the chance of failing.
  - ask: What does breaking down in the first hours mean?
    problems: [ch52-4]
    also:
      - is a breakdown the same as a failure
      - exactly one breakdown or at least one
      - why does it say new machine
    answer: >-
      A breakdown is a failure, and the question asks for the chance that the first one comes at any moment in that
      period. "New" says that the period starts at the age 0. It is the opposite of running through the whole period
      without trouble, so find that chance first.
  - ask: What is the erratum box, and do I still answer the question?
    problems: [ch52-4, cfr-8]
    also:
      - it says the statement is wrong, do I use the number or skip it
      - do I need the box about what was printed
      - is the question wrong
    answer: >-
      Answer the question as it is shown, because it has already been corrected. The erratum only records a slip in the
      text from which the problem was taken, for anyone who is reading that text too. You need nothing from the box.
  - ask: What do "within", "over" and "fall short of" mean?
    problems: [cfr-6]
    also:
      - fall short of so many days
      - run for over so many days
      - which wording is survive and which is fail
    answer: >-
      To fail within a time and to fall short of it both mean that the life is shorter than that time, so they ask for
      $F(t) = 1 - R(t)$. To run for over a time means that the life is longer, so it asks for $R(t)$. The rate is per
      day, so keep the times in days.
  - ask: Why does it matter whether the device is new or still running?
    problems: [cfr-6]
    also:
      - two parts seem to ask the same thing
      - same window but a different answer
      - given that versus a new device
      - isn't this the exact same question as the earlier part
    answer: >-
      A new device may fail before the window opens, and then it cannot fail inside it. For a device known to be running
      when the window opens, that possibility is ruled out, so its chance is greater. Multiplying that chance by the
      chance of reaching the window gives the chance for a new device.
  - ask: What is a time unit?
    problems: [cfr-4]
    also:
      - is it hours or days
      - no unit is given for the age
      - what is per time unit
    answer: >-
      It is whatever unit you care to imagine, such as an hour or a day. The mean and all the ages are in the same one,
      so nothing needs converting, and it cancels in every probability. A hazard rate is then per time unit.
  - ask: Is the later age a further time or a total age?
    problems: [cfr-4]
    also:
      - has reached one age and must reach another
      - do I add or subtract the two ages
      - item is already older than its mean
    answer: >-
      It is a total age, counted from new, and so is the age already reached. The further time is the difference between
      them. Divide the chance of reaching the later age by the chance of reaching the earlier one. That works even for
      an item that has already outlived the mean.
  - ask: Why am I asked for the hazard rate at two ages?
    problems: [cfr-4]
    also:
      - where does the age go in the hazard
      - does the hazard change as it gets older
      - the last two parts look the same
      - shouldn't it be higher since it is older
    answer: >-
      The two questions let you see how age affects the risk of an item with an exponential life. Write down the density
      and the reliability, and divide the first by the second to get $h(t)$. Simplify before you put in either age, and
      see what is left of $t$.
  - ask: How can an item reach an age beyond its mean life?
    problems: [cfr-4]
    also:
      - how can it get to that age if the mean is only so much
      - its life is shorter than the age, isn't it zero
      - how could it get further than its average
      - getting past the mean doesn't make sense
    answer: >-
      The mean is an average over many items, and not a limit on any one of them. Some fail long before it, and others
      last several times as long. So the chance of reaching an age beyond the mean is above 0, and the usual reliability
      formula gives it.
  - ask: Why is it not just the reliability at the later age?
    problems: [cfr-4]
    also:
      - why wouldn't it just be R of the second age
      - why not R at the total age
    answer: >-
      The reliability at the later age is the chance for a new item, which might fail before the earlier age. This item
      is known to have got that far, so those early failures must be left out. Divide the reliability at the later age
      by that at the age already reached.
  - ask: What do I put for t, when no time is given?
    problems: [cfr-8, cfr-9]
    also:
      - hazard or failure rate at what age
      - the question gives no hours
      - do I substitute lambda into the density
    answer: >-
      Leave $t$ as a letter. Find $R(t)$ by integrating the density from $t$ onward, and then divide the density by it.
      If $t$ cancels, the rate is the same at every age, and no time is needed. Put in the value of $lambda$ at the end.
  - ask: Is the meter's density anything to do with its mass or its readings?
    problems: [cfr-8]
    also:
      - what is an electricity meter
      - what does the life has the density mean
      - what is f(t) telling me
    answer: >-
      The function $f(t)$ is the probability density of the meter's time to failure, which shows how the lives of many
      such meters are spread over the ages. An area under it is a probability. That the device measures electricity
      plays no part in the calculation.
  - ask: Why does the erratum mention a motor?
    problems: [cfr-8]
    also:
      - I do not see any motor
      - is it a meter or a motor in the box
    answer: >-
      The text from which the problem was taken calls the device a meter at first and a motor later, by mistake. The
      statement shown has been corrected, and is about one meter throughout. The erratum changes nothing in your
      calculation.
  - ask: Is the hazard rate just the density with lambda put in?
    problems: [cfr-8, cfr-9]
    also:
      - do I stick the number into f(t) and call that the hazard
      - plug the value into f(t)
    answer: >-
      Putting in the value of $lambda$ gives only the density, which counts the failures per hour against all the
      original units. The hazard rate counts them against the survivors: $h(t) = f(t)/R(t)$. Find $R(t)$ by integrating
      the density from $t$ onward, and then divide.
  - ask: Is the letter lambda always the failure rate?
    problems: [cfr-9]
    also:
      - what is the 2 doing in the density
      - why is there a two in front of lambda
      - isn't the rate just the given value
      - why the 2
      - they tell me lambda, so what is the catch
    answer: >-
      In this density $lambda$ is only the name of a given constant, and need not be the failure rate. The failure rate
      is defined as $f(t)/R(t)$, whatever letters the density uses. Work out that ratio, keeping every factor, and use
      the whole of it when you go on to the mean.
  - ask: What does it mean to derive the function, when there are no numbers?
    problems: [concepts-1]
    also:
      - no value for lambda
      - do I answer with letters
      - where do I start the derivation
    answer: >-
      It means working from the definitions to a formula in the letters $lambda$ and $t$. Start from the link between
      any hazard and its reliability: $R(t) = exp(-H(t))$, where $H(t)$ is the area under the hazard from 0 to $t$. Find
      that area for a hazard that is level.
  - ask: How can h(t) be a function of time if there is no t in it?
    problems: [concepts-1]
    also:
      - how do I integrate a constant
      - just as likely to fail whatever its age
      - hazard equals lambda means what
    answer: >-
      A function may have the same value at every age, and its graph is then a level line. That is what the statement
      says of the risk to a part that is still working. The area under a level line is a rectangle, so it is the height
      times the width.
  - ask: How do I get the density and the mean once I have the reliability?
    problems: [concepts-1]
    also:
      - do I differentiate or integrate
      - from R(t) to f(t)
      - next step for the MTTF
    answer: >-
      Differentiate for the density, and integrate for the mean. The density is minus the slope of $R(t)$, which is also
      the hazard times $R(t)$. The mean time to failure is the area under $R(t)$ from 0 to infinity, so no $t$ remains
      in it.
  - ask: How are the hazard rate and the reliability related?
    problems: [concepts-1]
    also:
      - which general relation connects the hazard with the reliability
      - difference between h(t) and R(t)
    answer: >-
      The hazard $h(t)$ is the rate at which the survivors fail at the age $t$, and $R(t)$ is the chance of surviving to
      that age. For any life, $R(t) = exp(-H(t))$, where $H(t)$ is the area under the hazard from 0 to $t$.
  - ask: Do I need integration by parts for the mean?
    problems: [concepts-1, ch52-3, concepts-2]
    also:
      - I forgot how to integrate by parts
      - can I avoid integrating by parts
    answer: >-
      Integration by parts is needed only if you integrate $t*f(t)$. The area under $R(t)$ from 0 to infinity gives the
      same mean, and that is the integral of a plain exponential. Take that route.
  - ask: What does the diagram of the redundant assembly show?
    problems: [concepts-4]
    also:
      - what does side by side mean
      - is the pair series or parallel
      - do I use the picture for one part
      - is it asking about one part or the pair
    answer: >-
      It shows two paths from one end to the other, with one part on each. The assembly works while either path is
      unbroken, so the parts are in parallel, and both run from the start. For the questions about one part, ignore the
      diagram and use the rate as given.
  - ask: Can I add the two reliabilities, or double or halve the rate?
    problems: [concepts-4]
    also:
      - why not multiply the two R values
      - two parts so twice as reliable
      - how do I combine the pair
    answer: >-
      Work from the chance that the assembly fails. Adding the reliabilities counts twice the case in which both
      survive, and multiplying them gives the chance that both do. The pair does not have a constant rate at all, so
      neither doubling nor halving the rate will do. Ask what must happen for the assembly to fail, find that chance by
      using independence, and subtract it from 1.
  - ask: Is the reliability one minus the rate times the time?
    problems: [concepts-4]
    also:
      - is it 1 - lambda t
      - subtract the rate times t from one
    answer: >-
      One minus the rate times the time is only an approximation for short times, and it becomes negative for long ones.
      A constant rate removes the same fraction of the survivors in each hour, so the reliability falls along a curve.
      Use the reliability function of a life with a constant failure rate.
  - ask: What does it mean to outlast a time?
    problems: [concepts-4]
    also:
      - does outlast mean it fails after or before
      - meaning of outlast
    answer: >-
      To outlast a time is to be still working when that time is reached, so that the failure comes after it. The chance
      of that is the reliability at that time. Do not subtract it from 1.
  - ask: Can I use one part's reliability to get the assembly's?
    problems: [concepts-4]
    also:
      - can I use my number from the earlier part, or do I need the function
      - reuse my previous answer
    answer: >-
      Both routes give the same result. You can put the time into the assembly's reliability function. Or you can take
      one part's chance of outlasting that same time, and combine two such parts in parallel. Keep several digits of any
      number that you reuse.
  - ask: Does redundant mean useless?
    problems: [concepts-4]
    also:
      - why would they put in a redundant part
      - what is the point of the second part
    answer: >-
      In engineering, a redundant part is a spare that can do the job if another fails, so it is far from useless.
      Either part is enough to keep this assembly working. The second is there to make the assembly more reliable than
      one part alone.
  - ask: Which lesson should I read first?
    problems: [concepts-2]
    also:
      - three lessons are offered
      - which lesson do I need
    answer: >-
      Read the lesson on the failure density first, by typing "learn density", since it shows how to get a reliability
      from a density. The lesson on the exponential distribution then covers the mission and the mean. The one on design
      life is for the last part.
