format: 1
questions:
  - ask: Is it a failure if the item is still running?
    also:
      - it still works so how has it failed
      - does it have to stop or break completely to count
      - does poor performance count as broken
    answer: >-
      An item has failed once it no longer performs its required function, even if it still runs. That function includes
      how well the job must be done, so running is not enough. Find what the specification demands of the item, and ask
      whether it still meets that demand under the stated conditions.
  - ask: How do I decide what counts as a failure?
    also:
      - which events do I include and which do I leave out
      - do I count every row in the table
      - is every stop a breakdown
    answer: >-
      Use the rule that the statement gives, because different rules give different counts from one record. Ask of each
      event whether a required function was lost, whether the item was being used under the stated conditions, and
      whether the event has already been counted under another heading.
  - ask: Why is a percentage alone not enough to state a reliability?
    also:
      - why do we need four elements
      - what must a complete claim include
      - isn't it enough to say how reliable it is
    answer: >-
      A bare percentage does not say what it is the probability of. To check it by a test, you would have to know what
      the item must do, in what circumstances, and for how long. A change in any of those changes the figure, so a
      complete claim states them all along with the probability.
  - ask: What is the difference between the function and the conditions?
    also:
      - how do I tell the job from the environment
      - which words are the function
      - what counts as conditions of use
    answer: >-
      The function is what the item must deliver, and how well. The conditions are what it is exposed to meanwhile, such
      as its surroundings, its load and the way in which it is used. For a crane, lifting a stated weight is the
      function, and working outdoors in salt air is a condition.
  - ask: Does catastrophic mean that the failure caused a disaster?
    also:
      - does catastrophic mean dangerous or serious
      - nobody was hurt so can it be catastrophic
      - does the size of the damage matter
    answer: >-
      In this classification, "catastrophic" describes only how the function was lost: suddenly and completely. It says
      nothing about injury, cost or the size of the item. Judge by how fast the failure came and by what caused it, and
      leave the seriousness of its consequences aside.
  - ask: How do I tell a catastrophic failure from a degradation failure?
    also:
      - difference between sudden and gradual failure
      - catastrophic versus degradation
      - broke at once or wore out slowly
    answer: >-
      Imagine measuring the item's performance at intervals before it failed. If the readings would have drifted towards
      the limit, the failure is one of degradation. If they would have been normal until the function was lost
      altogether, it is catastrophic. What caused the failure is a separate question.
  - ask: How do I tell a secondary failure from misuse?
    also:
      - secondary versus misuse, both have an outside cause
      - difference between primary and secondary
      - whose fault was it, the user or another part
      - what counts as a secondary failure
    answer: >-
      Ask where the harm came from. If the failure of another item brought it about, the failure is secondary. If the
      item was used beyond its rating, with nothing else having failed first, it is misuse. If neither happened, the
      failure is a primary one.
  - ask: Can one failure belong to two classes?
    also:
      - more than one type fits
      - how do I classify a failure
      - two options both seem right
    answer: >-
      One failure can fit two classes, because the classes answer two different questions. Catastrophic and degradation
      say how fast the failure came, while primary, secondary and misuse say what caused it. When only one label is
      wanted, look for an outside cause first. If there is none, decide between sudden and gradual.
  - ask: Do I divide the hours by the failures, or the failures by the hours?
    also:
      - which way round is the division
      - what goes on top for the MTBF
      - difference between MTBF and failure rate
    answer: >-
      Let the unit decide. The mean time between failures is in hours per failure, so it is $T/r$, for $r$ failures in
      the operating time $T$. The failure rate is in failures per hour, so it is $r/T$. Each is one over the other.
  - ask: Why is operating time used, and not calendar time?
    also:
      - why subtract the downtime
      - do the hours out of service count
      - why not use the total hours
    answer: >-
      The MTBF measures how long the item runs between failures, and it is not running while it is out of service.
      Including those hours would make an item that waits a long time for repair look more reliable. If the time given
      includes hours out of service, take them off before you divide.
  - ask: Is the probability in a claim the same thing as a percentage in it?
    problems: [own-definition]
    also:
      - which number is the probability
      - there are two figures, the percent and the decimal
      - what does the charge capacity percentage mean
    answer: >-
      A percentage in a claim need not be its probability. The probability says how likely the claim is to come true for
      one item, and these claims introduce it with the words "with probability". A percentage of charge capacity
      measures how much energy the battery can still store. Ask what each number measures before you match it to an
      element.
  - ask: How do I find the missing element of a claim?
    problems: [own-definition]
    also:
      - the claim looks complete to me
      - what is left out of the sentence
      - where do I start with the pump and battery
    answer: >-
      Split the claim into phrases, and ask what each one tells you. It may say what the item must do, in what
      circumstances, for how long, or how likely it is to succeed. Tick off those four elements as you find them, and
      the one left over is the missing element.
  - ask: Does any mention of minutes or years count as the time element?
    problems: [own-definition]
    also:
      - litres a minute has a time in it
      - isn't per minute the time
      - what kind of time is meant
    answer: >-
      A unit of time can play more than one role, so look at what the phrase measures. The time element is the length of
      service for which the item must go on working. A quantity per unit of time, such as a car's speed in miles an
      hour, measures how fast something happens.
  - ask: Does "function" mean a mathematical function?
    problems: [own-definition]
    also:
      - is the function a formula or the job of the item
      - function in the maths sense
    answer: >-
      In a reliability claim, the function is the job that the item must do, and how well it must do it. It is not a
      mathematical function, and no formula is involved. For a crane, the function might be to lift a stated weight.
  - ask: What does it mean for a diode to go open-circuit?
    problems: [own-failure-kinds]
    also:
      - what is a diode
      - what is an open circuit
      - I do not know any electronics
    answer: >-
      A diode is a small electronic part that lets current flow in one direction. Open-circuit means that the path
      through it is broken, so that it passes no current. You need no more electronics than that: ask how quickly the
      function was lost, and whether anything else caused the loss.
  - ask: What are the capacitor and the ripple?
    problems: [own-failure-kinds]
    also:
      - what does dries out mean
      - ripple beyond its limit
      - what is the supply
    answer: >-
      A capacitor stores charge, and in a power supply it smooths the output voltage. Ripple is the unwanted variation
      that remains, and the specification sets a limit on it. Some capacitors contain a liquid, and smooth less well
      when they lose it. Ask how the limit came to be passed, and whether anything else was to blame.
  - ask: Am I classifying the fan or the processor?
    problems: [own-failure-kinds]
    also:
      - what does seizes mean
      - two things broke, which one is asked about
      - what does burns out mean
    answer: >-
      Classify the processor's failure only. A fan that seizes has jammed and stopped turning, and a processor that
      burns out has been destroyed by heat. Read the whole event for how the processor came to fail, and remember that a
      class that names a cause is preferred when two classes fit.
  - ask: What are the classes to choose from?
    problems: [own-failure-kinds]
    also:
      - which kinds can I pick from
      - list the types or categories
      - what do the options mean
    answer: >-
      The classes are catastrophic, degradation, secondary and misuse. A catastrophic failure is sudden and complete,
      and a degradation failure is a gradual drift out of limits. A secondary failure is caused by the failure of
      another item, and misuse is stress beyond the item's rating.
  - ask: What does it mean that the levelling drifted outside its tolerance?
    problems: [own-lift-log]
    also:
      - what is levelling
      - what is the car in a lift
      - what does drift or tolerance mean
    answer: >-
      The car is the cabin of the lift, and levelling is stopping it in line with the floor of the landing. The
      tolerance is the greatest gap in height that the specification allows. To drift is to change little by little.
      Compare that event with the contract's definition of a failure.
  - ask: What does it mean that the drive tripped?
    problems: [own-lift-log]
    also:
      - what is a trip
      - what is the drive
    answer: >-
      The drive is the motor and its controls, and it trips when a protective device switches it off. The rating is the
      greatest load that the lift is designed to carry. Read the contract's definition of a failure, and check whether
      the event meets every part of it.
  - ask: What do I do with the Times column?
    problems: [own-lift-log]
    also:
      - is times the hours or the number of events
      - do I add up all the numbers in the table
      - which counts go into the MTBF
    answer: >-
      That column says how often each kind of event happened, so its numbers are counts and not hours. Add the counts of
      only those entries that meet the contract's definition of a failure. That sum is the number of failures $r$ among
      which the operating time is shared.
  - ask: Which hours do I use for the lift?
    problems: [own-lift-log]
    also:
      - there are two numbers of hours
      - what does out of service mean
      - do I take off more time for inspections and repairs
    answer: >-
      Use the hours for which the lift was operating, as the contract says. They are the length of the log less the
      hours out of service. The hours out of service cover all the time for which the lift was unavailable, whatever the
      reason, so nothing more has to be taken off.
  - ask: Is every stop of the lift a failure?
    problems: [own-lift-log]
    also:
      - the lift stopped in all the entries, so why not count them all
      - it stopped in all four ways, are they all failures
    answer: >-
      A stop counts only if it meets the contract's definition of a failure. Ask two things of each entry: whether the
      lift ceased to work to its specification, and whether it was being used within its rating at the time. Count the
      entry only if both hold.
  - ask: What does "used within its rating" mean?
    problems: [own-lift-log]
    also:
      - what is the rating of the lift
      - meaning of loaded beyond its rating
    answer: >-
      The rating is the greatest load that the lift is designed to carry, so it is used within its rating when it
      carries no more than that. The phrase states the conditions of use under which the contract applies. Check each
      entry against it.
  - ask: How do I decide whether the overload counts?
    problems: [own-lift-log]
    also:
      - does it count if people overloaded it and it stopped
      - is an overload a failure
      - it was the fault of the users or passengers
    answer: >-
      Test the overload against the whole of the contract's definition, and not only by whether the lift stopped. The
      definition says what must have gone wrong, and also how the lift must have been used at the time. An entry counts
      only if it meets both requirements.
  - ask: What are a dosing pump and its diaphragm?
    problems: [own-dosing-modes]
    also:
      - what does dosing mean
      - what is a motor winding open
      - what is a gearbox or a dim display
    answer: >-
      A dosing pump feeds a measured flow of a chemical into the water. Its diaphragm is a flexible sheet that moves to
      and fro to push the liquid. An open winding is a broken wire in the motor's coil, the gearbox passes on the
      motor's motion, and the display shows the settings.
  - ask: Why are the gearbox failures not counted separately?
    problems: [own-dosing-modes]
    also:
      - do I include the corroded gearboxes
      - why ignore the last row
      - why not add all four rows
      - can I add up all the counts and divide the hours by the total
    answer: >-
      Each gearbox was damaged during a diaphragm failure that is already in the table. The two are one event, and
      counting both would count that event twice. The MTBF is asked for per primary failure, so count each event once,
      under the failure that began it.
  - ask: Does a dim display count as a failure?
    problems: [own-dosing-modes]
    also:
      - the pump keeps dosing so do I ignore the display
      - what does of any effect mean
      - can I reuse the MTBF for the chance of no stop
    answer: >-
      It depends on what is asked. "Of any effect" takes in every primary failure, whether or not it interrupts the
      dosing. A question about stops takes in only the failures that stop the dosing, so it needs a rate of its own. Use
      the Effect column to choose the rows each time.
  - ask: How many pumps are there?
    problems: [own-dosing-modes]
    also:
      - the number of pumps is not given
      - are the hours for one pump or all of them
      - what does operating hours in all mean
    answer: >-
      You do not need to know. The time $T$ is the sum of the operating hours of all the pumps, and the counts are for
      all of them too. With constant rates, a count divided by $T$ estimates the rate for one pump, however many pumps
      supplied the record.
  - ask: How do I get from the counts to a probability of no stop?
    problems: [own-dosing-modes]
    also:
      - chance of dosing without stopping
      - do I add the rates of the modes
      - which formula turns failures into reliability
    answer: >-
      First turn the counts into a rate. The rates of independent modes add, so add the counts of the primary failures
      that stop the dosing, and divide by the operating time. With that constant rate $lambda$, the chance of no stop in
      a time $t$ is $exp(-lambda*t)$.
  - ask: What does the new diaphragm change, and what is the factor?
    problems: [own-dosing-modes]
    also:
      - does the percentage prevented apply to all the failures
      - by what factor, how many times better
      - fewer splits improvement
    answer: >-
      It removes the stated share of the splits, and leaves the other modes as they were. Work out how many stops you
      would then expect in the same operating time, which need not be a whole number. The factor is the new mean time
      between stops divided by the old one.
  - ask: Is a primary failure more serious than a secondary one?
    problems: [own-dosing-modes, own-failure-kinds]
    also:
      - does primary mean major or important
      - is secondary minor
    answer: >-
      Primary and secondary describe the cause of a failure, and say nothing of how serious it is. A primary failure
      begins in the item itself, in normal use. A secondary failure is brought about by the failure of another item.
      Either may be trivial or grave.
  - ask: How does a failure mode differ from a failure mechanism?
    problems: [own-dosing-modes]
    also:
      - mode and mechanism sound the same
      - mode versus mechanism versus effect
    answer: >-
      A mode is the way in which a part is seen to fail, and a mechanism is the physical process that leads to it. The
      effect is what follows for the system. For a water pipe, a leak is a mode, corrosion is a mechanism, and a loss of
      pressure is an effect.
