format: 1
questions:
  - ask: How do I read a fault tree?
    also:
      - do I start at the top or the bottom
      - what are the circles, the box and the shapes in the picture
      - which symbol is which gate
    answer: >-
      The box at the top is the accident, and the circles are its basic causes, each with its probability. Each gate
      joins the events that hang under it: AND means that all of them must happen, and OR that at least one must. Read
      downwards to see what causes the accident. Work upwards to calculate only if the basic events are independent and
      none appears twice, and if one is repeated, find the minimal cut sets first.
  - ask: Are the numbers in a fault tree reliabilities?
    also:
      - are the probabilities chances of working or of going wrong
      - do I subtract them from 1 first
      - is the top event success or failure
    answer: >-
      Each number is the probability that something goes *wrong*, and so is the result at the top. Put them into the
      gate formulas as they are. If you are given a reliability, take it from 1 before it goes into the tree.
  - ask: Do I add or multiply at an AND gate?
    also:
      - doesn't and mean plus
      - chance that both break, times or sum
      - why is the result smaller than either input
      - does AND mean add
    answer: >-
      Multiply, if the inputs are independent. The output happens only if the first input happens and the second does
      too, so you are taking a fraction of a fraction. The result cannot exceed the smallest input, since the output
      needs that input and more besides.
  - ask: Can I just add the probabilities at an OR gate?
    also:
      - why isn't or simply the sum
      - why one minus the product of the one minuses
      - why subtract the overlap
      - do I multiply for either event
    answer: >-
      The sum of the inputs is only an approximation, because it counts more than once the cases in which several inputs
      happen. For the exact value with independent inputs, take each probability from 1 and multiply, which gives the
      chance that none happens. Then take that from 1. For two inputs, this equals their sum minus their product.
  - ask: Why is an AND gate like parallel, and not like series?
    also:
      - I thought multiplying meant series
      - the gates seem backwards compared with a block diagram
      - is OR series or parallel
    answer: >-
      A fault tree is about failures, whereas a block diagram is about what works, so the words change places. A
      parallel pair fails if one unit *and* the other fail, which is an AND gate. A series pair fails if one *or* the
      other fails, which is an OR gate.
  - ask: Does OR include the case in which both inputs happen?
    also:
      - is it one or the other but not both
      - what if both things go wrong together
      - exclusive or at least one
    answer: >-
      An OR gate means "at least one", so its output happens if one input does, or if several do. An accident is not
      prevented by having two causes at once. The case of both must be counted, but only once.
  - ask: How do I find the minimal cut sets of a tree?
    also:
      - which combinations cause the top event
      - how do I expand the Boolean expression
      - how do I list the cuts, do I need the numbers
      - how do I obtain the cut sets from the AND and OR gates
    answer: >-
      Write the tree in letters, with a sum for each OR gate and a product for each AND gate, and multiply out the
      brackets. Each term is a cut set. Keep a repeated letter only once within a term, and cross out any term that
      contains all the letters of another. The terms that remain are the minimal cut sets.
  - ask: How do I check whether a set is a minimal cut set?
    also:
      - can a single event be a cut set alone
      - does minimal mean the smallest or least likely
      - why is my set not minimal
      - what is a minimal cutset in plain English
    answer: >-
      Apply two tests. First suppose that its events happen and no others do, and follow the gates upwards: the top
      event must happen. Then leave out each of its events in turn: the top event must no longer happen. A set of any
      size, even a single event, is a minimal cut set if it passes both.
  - ask: Why can't I work up gate by gate when an event appears twice?
    also:
      - the same letter is in two places
      - is the repeated circle one event or two
      - do I count the shared cause twice
      - but it says the events are independent
    answer: >-
      The gate formulas need independent inputs, and two branches that contain the same event are not independent, even
      if the basic events are. Working upwards would treat one failure as two separate ones. Find the minimal cut sets
      first, and calculate from those, or take the repeated event as happening and then as not happening.
  - ask: Why is XX just X, and X + XY just X?
    also:
      - why don't I square a repeated event
      - how does absorption work in Boolean algebra
      - why do the longer terms disappear or get thrown away
    answer: >-
      The letters stand for events, and not for numbers. XX says that X happens and X happens, which is no more than X.
      X + XY says that X happens, or that X and Y both do, and the second case is already included in the first.
      Simplify in this way before you put in any probabilities.
  - ask: When may I add the probabilities of the cut sets?
    also:
      - what is the difference between exact and the rare event estimate
      - how do I get the top probability from the cuts
      - is the approximation too high or too low
      - why are we allowed to just add them
    answer: >-
      Add them when an estimate is asked for and they are small, since two rare cut sets very seldom happen together.
      With independent basic events, multiply within each minimal cut set, and add the products. The sum is never too
      small, since it counts overlaps more than once. If an exact value is wanted and the sets share no event, combine
      them by the rule for an OR gate.
  - ask: What is the difference between Birnbaum's and the Fussell-Vesely importance?
    also:
      - which importance formula do I use
      - is importance just the event's own probability
      - how do I measure how much an event matters
    answer: >-
      Birnbaum's importance is a difference: the top event's probability if the event happens, minus its probability if
      the event does not. The Fussell-Vesely importance is a share: the probability that some minimal cut set containing
      the event happens, divided by that of the top event. Neither is simply the event's own probability.
  - ask: What are the sump pumps and the outlet?
    problems: [own-two-gates]
    also:
      - what is a mains pump or a battery pump
      - why does a blocked pipe flood it when the pumps work
      - is one pump enough
    answer: >-
      A sump is a pit in the basement floor where water collects, and either pump can empty it. One runs on mains
      electricity, and the other on a battery. Both send the water out through the same pipe, the outlet, so working
      pumps are of no use if that is blocked.
  - ask: What is the AND gate's output, and does C come into it?
    problems: [own-two-gates]
    also:
      - which numbers do I use for both pumps failing
      - do I include the blocked pipe in the first part
      - what does output mean
    answer: >-
      A gate's output is the event on the line that leaves its top, and this gate's output is "both pumps fail". Only
      the events that hang under the gate are its inputs. C joins the tree higher up, at the OR gate, so it is not
      needed until you come to the flood.
  - ask: What goes into the OR gate at the top?
    problems: [own-two-gates]
    also:
      - how do I use my both pumps answer for the flood
      - do I put in all three events separately
      - do I need the chance of a storm
    answer: >-
      It has two inputs: the blocked outlet, and the output of the AND gate. Treat that output as one event with the
      probability that you have found, and do not enter the two pumps separately. All the probabilities are for a storm
      that is taking place, so you need no chance of a storm.
  - ask: What do I write inside the braces?
    problems: [own-two-gates, own-tree-cut-sets]
    also:
      - what goes in the braces, letters or probabilities
      - how do I type the sets in curly brackets
    answer: >-
      Write the letters of the basic events, and no probabilities. Put each minimal cut set in its own braces, with
      commas between the letters, as in {X, Y}, {X, Z}. A set may have a single letter, and the order does not matter.
  - ask: What are the two shut-offs, and where are they in the tree?
    problems: [own-tree-cut-sets]
    also:
      - what is automatic versus manual
      - there is no probability for the shut-off in the table
      - what do the sensor, inlet valve and alarm do
    answer: >-
      They are two ways of stopping the fuel when the tank is full. In the automatic one, the level sensor makes the
      inlet valve close. In the manual one, the same sensor sounds an alarm, and an operator stops the delivery. The
      failure of each is the output of one OR gate, so it has no row in the table.
  - ask: Why is S in the tree twice?
    problems: [own-tree-cut-sets]
    also:
      - are there two sensors
      - what does sticks mean
      - do I multiply S by itself
      - I multiplied out and got S with S
    answer: >-
      There is only one level sensor, but both shut-offs rely on it, so it is drawn under each. If it sticks, its
      reading stays the same while the tank fills. The two circles are one event, so never multiply its probability by
      itself. Simplify the tree in letters before you use the numbers.
  - ask: What goes on the top and the bottom of the Fussell-Vesely fraction?
    problems: [own-tree-cut-sets]
    also:
      - do I divide A by the total
      - what is that estimate
      - which terms count for the importance of the valve
    answer: >-
      The top is the sum of the probabilities of all the minimal cut sets that contain A. Use each set's whole
      probability, and not that of A alone. The bottom is your rare-event estimate of an overflow, which is the sum over
      every minimal cut set. The result is a share, between 0 and 1.
  - ask: Can I just list the events under each OR gate as a cut set?
    problems: [own-tree-cut-sets]
    also:
      - can't I just list the two branches
      - is each branch a cut set
    answer: >-
      The events under one OR gate are alternatives, and any one of them defeats that shut-off. An overflow needs both
      shut-offs to fail, so a cut set must have an event from each branch. Form every such combination, keep a repeated
      letter only once, and cross out any set that contains another.
  - ask: What does the Fussell-Vesely importance measure?
    problems: [own-tree-cut-sets]
    also:
      - what is Fussell Vesely
      - I don't understand the wording of the importance
    answer: >-
      It measures the share of the risk in which one event takes part. A value of 0.25 would mean that a quarter of the
      estimated probability of an overflow comes from cut sets that contain the event. Add the probabilities of those
      minimal cut sets, and divide by the sum over all of them.
  - ask: What is a pump line, and what does the generator do?
    problems: [own-fault-tree]
    also:
      - what does feeds both mean
      - what does the valve sticks mean
      - which gate is a line
    answer: >-
      A pump line is one pump with its pipework, and either line can keep the coolant moving. Each of the two lower OR
      gates stands for one line stopping. A single generator supplies the electricity for both pumps, so the two circles
      marked G are one event. A valve that sticks has jammed, and does not let the coolant through.
  - ask: Do the letters in the choices stand for things that work, or things that fail?
    problems: [own-fault-tree]
    also:
      - what do the options mean
      - how do I test each option
      - several choices lose the cooling, which do I pick
    answer: >-
      Each letter is a failure, so an option lists the things that have gone wrong, while everything else works. For
      each option, first ask whether cooling is lost. If it is, ask whether it would still be lost with one of those
      failures taken away. The option that you want loses the cooling, and has no failure to spare.
  - ask: How do I get the exact probability that cooling is lost?
    problems: [own-fault-tree]
    also:
      - why is summing the cut sets marked wrong
      - can I work out each line and multiply them
      - how do I handle the shared generator
    answer: >-
      Start from the minimal cut sets, since the two lines share the generator and are not independent. Multiply the
      probabilities within each set, and check whether any event is in two sets. If none is, the sets are independent,
      and the exact rule for an OR gate combines them. Simply adding them gives only an estimate.
  - ask: How do I find Birnbaum's importance of a pump?
    problems: [own-fault-tree]
    also:
      - do I set A to 1 and then to 0
      - do I keep the valve and generator in
      - where does the probability of A go in the importance
    answer: >-
      Work out the exact probability of losing the cooling twice: with the probability of A set to 1, and with it set to
      0. Subtract the second from the first. The valve, the generator and the other pump keep their given probabilities
      both times, and the given probability of A is not used.
  - ask: Why is G in the tree twice?
    problems: [own-fault-tree]
    also:
      - why are there two Gs in the picture if there is only one generator
      - G is in both lines so do I count it twice
      - why does G appear in two places
    answer: >-
      There is only one generator, but its failure stops both pump lines, so it is drawn under each. The two circles
      marked G are one event. Count it once, and never multiply its probability by itself. Find the minimal cut sets
      before you use the numbers.
  - ask: Why might a set that stops the cooling not count as minimal?
    problems: [own-fault-tree]
    also:
      - these would stop the cooling so why might that not count
      - cooling is lost so why is that option not the answer
    answer: >-
      Stopping the cooling makes a set a cut set, but a *minimal* one must also have no event to spare. Leave out each
      of its events in turn. If the cooling is ever still lost, that event was not needed, and the set is not minimal.
