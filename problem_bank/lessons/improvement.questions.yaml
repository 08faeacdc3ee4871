format: 1
questions:
  - ask: How do I tell the methods of improvement apart?
    also:
      - which name goes with which change
      - difference between derating, redundancy, simplification and marginal testing
      - how do I pick the method
    answer: >-
      Ask what is different after the change. Is there a further part that can take over, or are there fewer parts? Is a
      part working further below its limit all the time, or is there now a check under harder conditions from time to
      time? Then look up the meaning of each method, and see which fits.
  - ask: Is a stronger part a kind of redundancy?
    also:
      - does spare capacity count as a backup
      - is a bigger or overrated component redundant
      - doesn't redundant mean useless
      - isn't double the volts needed a kind of redundancy
      - isn't a margin of about double the same as redundancy
    answer: >-
      Redundancy means that another part or path can do the job when one has failed. A stronger part is less likely to
      fail, but there is still only one of it, so strength alone is not redundancy. To test for redundancy, suppose that
      the part fails, and ask whether anything takes over.
  - ask: How can adding parts help, if taking parts away helps too?
    also:
      - are more components better or worse
      - doesn't an extra piece mean more things to break
      - why do fewer parts raise reliability
    answer: >-
      It depends on whether the parts are needed. A part in series is one more way for the system to fail, so doing
      without it helps. A part in parallel is one more way for the system to work, so adding it helps, provided that it
      and its connections do no harm to the others.
  - ask: What is a twin, and how is it connected?
    also:
      - what does duplicate mean
      - does the copy have the same reliability
      - is the second one running or on standby
    answer: >-
      A twin is a second, identical copy of a part, with the same reliability. It is connected in parallel, so both run
      and either can do the job. Unless you are told otherwise, the two fail independently, and their connections do not
      fail. In the calculation, the pair takes the place of the single part.
  - ask: Does a twin double the reliability?
    also:
      - can I just times by two for the spare
      - do I square the reliability for a duplicate
      - my answer is more than 1 after adding a backup
    answer: >-
      An independent twin squares the probability of *failure*, because the pair fails only if both parts do. Doubling
      the reliability could give more than 1, and squaring it would mean that both parts were needed. A part that fails
      one time in 30 gives a pair that fails one time in 900.
  - ask: How do I decide where a spare does the most good?
    also:
      - should I back up the best or the worst component
      - which one should be duplicated
      - does it matter where the extra goes
      - do I have to try all three or is there a trick or shortcut
    answer: >-
      Try the spare beside each part in turn, and compare the system's reliabilities. For independent parts in series
      there is a shortcut: a twin for a part of reliability $p$ multiplies the system's reliability by $2 - p$. Work out
      that factor for each part, and choose the greatest.
  - ask: Where does the factor 2 - p come from?
    also:
      - why two minus the reliability
      - how can the gain be bigger than 1
      - what is the multiplier for a duplicate
    answer: >-
      A part with an independent twin does its job if it works, with the probability $p$, or if it fails and the twin
      works, with the probability $(1 - p)*p$. The sum is $p$ times $2 - p$. So that factor is the ratio of the new
      reliability to the old, and is not itself a probability.
  - ask: What is the difference between duplicating the whole system and duplicating each part?
    also:
      - aren't they the same, with the same number of components
      - unit versus component redundancy
      - high level or low level, why do the two pictures differ
      - the same components both ways so why would the reliability be any different
      - the same components either way so why isn't the difference zero
    answer: >-
      The parts are the same, but the connections differ. With two whole chains, one complete chain must survive, and a
      good part in a broken chain is of no use. With a twin for each part, any survivor of one pair can work with any
      survivor of the next. Draw each diagram, and reduce its inner groups first.
  - ask: Why is the system still not very reliable after I add a spare?
    also:
      - why did the backup help so little
      - do I still multiply by the other components
      - can one duplicate make it perfect
    answer: >-
      A spare protects only the part that it stands beside. The other parts in series can still stop the system, so
      their reliabilities stay in the product. Even if the duplicated part became perfect, the system could be no more
      reliable than the rest of the chain.
  - ask: Is there anything to calculate from the numbers in these changes?
    problems: [own-improvement-methods]
    also:
      - what do I do with the volts
      - is there a formula
      - what is a design review, what does name the method mean
    answer: >-
      There is nothing to calculate, and you only have to choose a name for each change. A design review is a meeting at
      which engineers look for ways to improve a design. The numbers just describe the change, so compare them to see
      what has become larger or smaller, and ask why that should make failures rarer.
  - ask: What does it mean that a capacitor is rated for a voltage?
    problems: [own-improvement-methods]
    also:
      - what is a capacitor
      - won't a 50 volt part fail to work on 24
      - what does the circuit applies mean
    answer: >-
      A capacitor is an electronic part that stores charge, and its rating is the greatest voltage that it is built to
      withstand. It does not need that voltage in order to work. The applied voltage is what it actually gets in the
      circuit. Compare the two, and ask whether any part has been added, removed or tested.
  - ask: What is a direct-drive motor?
    problems: [own-improvement-methods]
    also:
      - what do the gears and shafts do
      - why replace them with one motor
    answer: >-
      It is a motor that is joined straight to the thing that it turns. Gears and shafts carry the turning from one
      place to another, and the drive stops if any of them breaks. Count the parts that must work before the change and
      after it.
  - ask: Why would anyone run the board at a lowered voltage?
    problems: [own-improvement-methods]
    also:
      - isn't less voltage just less stress
      - what does a module that misbehaves mean
      - why only every month
    answer: >-
      A circuit finds it harder to work properly on a low supply, so a module that has weakened makes errors while a
      healthy one does not. A module is a section of the board that can be replaced. To name the method, ask whether the
      low voltage is permanent or occasional, and what it is meant to achieve.
  - ask: What are the feeder, the sealer and the labeller?
    problems: [own-best-spare]
    also:
      - which machine is A, B or C
      - what is a packing line, what does in that order mean
      - how long is a shift, do I need the time
    answer: >-
      They are the three machines of the line: the feeder A brings the goods in, the sealer B closes the packets, and
      the labeller C labels them. The line stops if any one does. A shift is one working period, and its length is
      already included in the reliabilities.
  - ask: What does "as it is" mean?
    problems: [own-best-spare]
    also:
      - do I include the twin in the first part
      - reliability of the line now, before the spare
      - do I need to know the cost or the money
      - with or without the twin
    answer: >-
      It means the line before any twin is bought, with just its three machines, all of which are needed. The twin comes
      in only in the later parts. The money is mentioned to explain why there can be only one twin, so no cost enters
      the calculation.
  - ask: How do I put the twin into the line's reliability?
    problems: [own-best-spare]
    also:
      - do I multiply by a fourth number
      - is the whole line duplicated
      - do I replace the old machine's value with the pair
    answer: >-
      Work out the reliability of the chosen machine and its twin as a parallel pair. Use that in place of the machine's
      own reliability, and leave the other two machines as they were. The product still has three factors, and it should
      come out larger than before.
  - ask: Are the three machines in series?
    problems: [own-best-spare]
    also:
      - all the machines are needed so do I use the series formula
      - what is the first step
    answer: >-
      They are in series, because the line needs every one of them. They fail independently, so the first step is to
      multiply their three reliabilities. Only a twin, when one is added, is in parallel with anything.
  - ask: What is the difference between the unit and a component?
    problems: [ch52-redundancy]
    also:
      - is p for the whole unit or for each piece
      - how many components are there altogether
    answer: >-
      A component is one box, with the reliability $p$, and the unit is the chain of two such boxes. Both designs have
      four components in all. The diagram marked "unit" has two whole chains in parallel, and the one marked "component"
      has a twin beside each box.
  - ask: Which do I do first, the series step or the parallel step?
    problems: [ch52-redundancy]
    also:
      - what gets squared, p or one minus p
      - there are no numbers, how do I write the formula
      - do I need to expand the brackets
    answer: >-
      Do the inner group first, and keep $p$ as a letter. With a second unit, the inner groups are the series chains,
      which are then in parallel. With twins, the inner groups are the parallel pairs, which are then in series. Put the
      inner result in brackets before you use it, and there is no need to multiply out.
  - ask: Does "by how much" mean a difference or a ratio?
    problems: [ch52-redundancy]
    also:
      - do I subtract or divide the two answers
      - what does exceed mean, which way round
      - how do I simplify the gap, I get a negative
    answer: >-
      It means a difference: take the reliability with a second unit from the reliability with twins. The result is a
      formula in $p$. Put brackets round the whole expression that you subtract, so that every sign in it changes. As a
      check, the designs must agree when $p$ is 0 or 1.
  - ask: Which picture shows the second unit, and which the twins?
    problems: [ch52-redundancy]
    also:
      - top or bottom picture or diagram
      - what does a twin for each component look like
    answer: >-
      The top diagram, marked "unit", shows the second unit: two whole chains side by side, joined only at their ends.
      The bottom one, marked "component", shows the twins: each box has its twin beside it, and the two pairs follow one
      another.
