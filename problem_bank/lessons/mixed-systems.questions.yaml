format: 1
questions:
  - ask: Where do I start with a diagram that has both series and parallel parts?
    also:
      - which blocks do I combine first
      - what order do I work in, left to right
      - how do I simplify or reduce the picture
      - too many boxes, which blocks first
      - what is the first step
    answer: >-
      Start with an innermost group: blocks in a row with no junction between them, or single blocks that join the same
      two junctions. Work out that group's reliability, and redraw the diagram with one block in its place. Repeat until
      one block is left. Work from the inside out, and not simply from left to right.
  - ask: How can I tell which blocks are in series and which in parallel?
    also:
      - how do I turn the words into a diagram
      - does and mean multiply, what about or
      - when do I times and when do I use one minus
      - how do I see from the picture whether two units are in series or parallel
      - is this series or parallel, it looks like both
    answer: >-
      Say in words what the group needs. If it needs one block *and* the other, they are in series and are drawn in a
      row, so multiply their reliabilities. If one *or* the other is enough, they are in parallel and are drawn on
      separate lines, so multiply their probabilities of failure and take the result from 1. Both rules assume
      independence.
  - ask: Why can't I just multiply all the reliabilities together?
    also:
      - can I times everything
      - isn't it simply the product of all the numbers
    answer: >-
      That product is the probability that every unit works, if they are independent. A system with a parallel group
      also works when certain units have failed, so the product is too small. Multiply reliabilities only along a row in
      which every block is needed, and use the parallel rule where there is a choice.
  - ask: Can I add the reliabilities of two branches?
    also:
      - do I sum the top and bottom routes
      - my total is more than 1
      - how do I put the two paths together
      - can I just pick the better route
    answer: >-
      Do not add them, because both branches can work at once, and the sum counts that case twice. Nor is it enough to
      take the better branch, since the other still helps. If they are independent and share no unit, multiply their
      probabilities of failure to get the chance that both are lost, and take that from 1.
  - ask: What do I do with a group's reliability once I have found it?
    also:
      - how do I use my previous answer in the next step
      - what is an equivalent block
      - do I use the original numbers again
    answer: >-
      Treat the whole group as one new block with that reliability, because the rest of the system depends only on
      whether the group works. The units inside it have now been counted, so do not use their numbers again. Redraw the
      diagram, and see whether the new block is in series or in parallel with its neighbours.
  - ask: How do I find the probability that a whole branch fails?
    also:
      - do I multiply the failure chances along a row
      - one minus each block or one minus the product
      - if one unit breaks is the entire route dead
    answer: >-
      Multiply the reliabilities of the independent blocks along the branch, and take that product from 1. One failed
      block is enough to break a series branch. Multiplying the blocks' probabilities of failure would give the chance
      that all of them fail, which is too small.
  - ask: What do the boxes, lines and end circles in the diagram mean?
    also:
      - how do I read the block picture
      - what are the dots at each end
      - can the wires or junctions break
      - does the flow split in half at the fork
    answer: >-
      Each box is a unit that may work or fail, and the two small circles are just the start and the end. The system
      works if you can get from one circle to the other through working boxes only. The lines and junctions never fail,
      and nothing is divided up at a fork, which only shows a choice of routes.
  - ask: What do I do with a unit that both branches depend on?
    also:
      - do I put the shared block in each route
      - should I count the common component twice
      - the single box outside the parallel part
    answer: >-
      Count it once, in series with the whole parallel group. Combine the branches without it, and then multiply by its
      reliability, if the units are independent. Putting it into each branch would treat it as two separate units, one
      of which could survive the other, and would make the system look better than it is.
  - ask: Can I average the reliabilities of the blocks?
    also:
      - why not just take the average of the numbers
      - add them and divide by how many
    answer: >-
      An average fits neither arrangement. Independent blocks in series are no better than the worst of them, and blocks
      in parallel are no worse than the best. Multiply the reliabilities along a row. For a parallel group, multiply the
      probabilities of failure, and take the result from 1.
  - ask: Why is a row of blocks less reliable than any one of them?
    also:
      - how come the reliability gets lower with two things in a row
      - why is the line worse than its worst machine
      - shouldn't it equal the weakest
    answer: >-
      Every block in a row is needed, so each is one more way to fail. Even when the worst block survives, another may
      not. The reliabilities of independent blocks therefore multiply, and a product of numbers below 1 is smaller than
      any of them.
  - ask: Why does it matter that the blocks fail independently?
    also:
      - what does fail independently mean
      - why is independence assumed
    answer: >-
      Independence is what allows you to multiply probabilities, in both the series rule and the parallel rule. It means
      that learning of one block's failure does not change the chances of the others. It adds no number to the
      calculation. A cause of failure that several blocks share must be counted separately.
  - ask: How can I check that a reduction is sensible?
    problems: [ch52-10, ch52-parallel-series, ch52-series-parallel, own-six-blocks, sec3-mixed, own-common-cause]
    also:
      - should the number go up or down
      - how many decimals do I keep between steps, can I round
      - does my result look too high or too low
    answer: >-
      Check each step against its inputs: a series step gives less than its smallest reliability, and a parallel step
      gives more than its largest, but never more than 1. After a parallel step, make sure that you carry forward a
      reliability, and not a probability of failure. Keep all the digits until the end.
  - ask: Can I find one failure rate for a mixed system?
    also:
      - can I add all the lambdas
      - is the MTTF one over the total rate
      - the blocks have rates instead of probabilities
      - can I add up all the rates and flip the total
      - why add the rates inside a branch but not between branches
    answer: >-
      No single failure rate can stand for a mixed system, because a parallel group's rate is not constant, even when
      its units' rates are. Constant rates may be added only along a series branch. Give each independent unit or series
      branch its reliability $exp(-lambda*t)$, and reduce the diagram with those. If nothing is repaired, the mean life
      is the area under the resulting $R_s(t)$.
  - ask: What does it mean that A feeds two branches?
    problems: [ch52-10]
    also:
      - is A in series or parallel with the rest
      - is A part of the branch with B and C
      - when do I include A
      - does A count as part of the branch
      - where does A come in
    answer: >-
      It means that whatever goes along either branch must pass through A first. So A belongs to neither branch, and the
      system cannot work without it. Leave A out while you work on a branch or on the two branches together, and bring
      it in only for the whole system.
  - ask: Is D in parallel with B, with C, or with both?
    problems: [ch52-10]
    also:
      - what does D alone mean
      - what are the two branches together
      - do I add D to the branch
    answer: >-
      D is in parallel with the whole branch that B and C make up. That branch needs both B and C, whereas the other
      needs only D. Reduce B and C to one block first. "The two branches together" then means the chance that at least
      one of that block and D works.
  - ask: Do the letters stand for the units or for numbers?
    problems: [ch52-10, ch52-parallel-series, ch52-series-parallel]
    also:
      - what does A equals a decimal mean
      - are the values chances of working or breaking
      - there is no time or lambda given
    answer: >-
      They stand for both: each letter names a unit, and is also used for its reliability, the probability that it works
      throughout the mission. The time is already included in that number, so you need no failure rate or exponential.
      The unit's probability of failure is 1 minus its number.
  - ask: What is a branch in the diagram?
    problems: [ch52-10, ch52-six-blocks, sec3-mixed]
    also:
      - what counts as a branch in the picture
      - which part is called a branch
    answer: >-
      A branch is one of the alternative routes between the point where the line forks and the point where it joins up
      again. It includes every block on that route. A block that comes before the fork, or after the join, belongs to no
      branch.
  - ask: Are B and C in series or in parallel?
    problems: [ch52-10]
    also:
      - how can I tell if B and C are series or parallel
      - what does B followed by C mean
    answer: >-
      B and C are in series, because they follow one another on the same line with no fork between them. Whatever takes
      that branch must get through both. Blocks are in parallel only when they lie on separate lines, so that either is
      enough.
  - ask: Can the signal cross from one route to the other?
    problems: [ch52-parallel-series, sec3-mixed]
    also:
      - can it go through A and then D
      - why not pair A with B and C with D
      - are the top and bottom rows connected in the middle
    answer: >-
      Nothing joins the two routes in the middle, so A is of use only with C, and B only with D. Pairing A with B and C
      with D would describe a different, more reliable system. Work out each route by itself, and only then combine the
      two.
  - ask: Does "A and then C" mean that the order matters?
    problems: [ch52-parallel-series]
    also:
      - what is a route
      - do I need conditional probability for the second unit
    answer: >-
      The order does not matter: the words say only that the signal must get through both units, so they are in series.
      They fail independently, so the chance that C works does not depend on A. The units of the other route play no
      part until you are asked about the whole system.
  - ask: Which units and which rule do I use for a single route?
    problems: [ch52-parallel-series]
    also:
      - do I ignore B and D for the first route
      - the title says parallel so do I use one minus for A and C
      - is the second route done the same as the first
    answer: >-
      Use only the two units on that route, and ignore the other two for now. The signal must get through both, so they
      are in series, and their reliabilities multiply. Each route is worked in the same way. It is the two whole routes
      that are in parallel, and that rule comes in only for the system.
  - ask: What is a stage, and does it need both of its units?
    problems: [ch52-series-parallel]
    also:
      - needs both but also says or, which is it
      - is A or B exactly one of them
      - does A or B include the case in which both work
    answer: >-
      A stage is one section of the system, made of two units that back each other up. It works if at least one of the
      two does. The words "needs both" are about the two stages, and not about the units inside one. So work out each
      stage as a parallel pair before you join them.
  - ask: Can A work with D, or only with C?
    problems: [ch52-series-parallel]
    also:
      - why not multiply along the top row and the bottom row
      - are there two separate routes
      - can it cross over in the middle
      - what is the difference from two routes, it looks the same
    answer: >-
      A can work with either. The lines come together between the stages, so any working unit of the first stage can
      serve any working unit of the second. Treating the upper and lower rows as two separate routes would leave out the
      combinations that cross over, and give too low a reliability.
  - ask: Does "or" mean that I add the two reliabilities?
    problems: [ch52-series-parallel, own-six-blocks, ch52-10]
    also:
      - why can't I just add them if it is one or the other
      - does or mean add
      - either is enough so do I plus them
    answer: >-
      Adding is wrong, because both can work at once, and the sum counts that case twice. "Or" means that at least one
      must work, so the two are in parallel. Multiply their probabilities of failure to get the chance that both fail,
      and take that from 1.
  - ask: Which blocks make up each stage?
    problems: [ch52-series-parallel]
    also:
      - is the first stage the top row or the left box
      - which is the first stage and which the second
    answer: >-
      The first stage is the left-hand pair, A and B, and the second is the right-hand pair, C and D. A stage is thus a
      column of the diagram, and not a row. Its two units are in parallel, since either is enough.
  - ask: How do I give an answer when the blocks have no numbers?
    problems: [ch52-six-blocks]
    also:
      - what does in terms of R1 to R6 mean
      - how do I type the formula
      - must I expand or simplify the brackets
    answer: >-
      Write one formula that contains the six symbols, typed as R1, R2 and so on. Reduce the diagram just as you would
      with numbers, but keep each group's expression in brackets when you put it into the next step. There is no need to
      multiply the brackets out.
  - ask: Does block 3 belong to both branches, as block 6 does?
    problems: [ch52-six-blocks]
    also:
      - where does R3 go, what does follows them mean
      - where does R6 go
      - which blocks are in the upper and lower branch
    answer: >-
      Block 3 lies in the upper branch only, after the pair made of blocks 1 and 2, so the lower branch can work without
      it. Block 6 comes after the two branches have joined, so every route needs it. Finish each branch before you
      combine the two, and deal with block 6 last.
  - ask: How do I handle a parallel pair inside a parallel branch?
    problems: [ch52-six-blocks, own-six-blocks]
    also:
      - are there two branches or three
      - nested blocks, do I use the parallel rule twice
      - are 1 and 2 in parallel with 4
    answer: >-
      Use the parallel rule twice, at different steps. First reduce the inner pair, blocks 1 and 2, and put the result
      in series with block 3. Only that whole branch is in parallel with the lower one. Do not treat the diagram as
      three independent routes, since two of them share block 3.
  - ask: How are the six blocks connected?
    problems: [ch52-six-blocks]
    also:
      - walk me through what is connected to what
      - I can't follow the diagram
    answer: >-
      From the left, the line forks into two branches. The upper one forks again, through block 1 or block 2, and then
      goes through block 3. The lower one goes through block 4 and then block 5. The two branches join, and go through
      block 6. Start with the innermost group, the pair of blocks 1 and 2.
  - ask: Which block in the diagram is which piece of equipment?
    problems: [own-six-blocks]
    also:
      - what are R1 to R6
      - which number is the transformer or the switchboard
      - what counts as the mains supply
      - which blocks or boxes are the mains
    answer: >-
      Blocks 1 and 2 are the two incoming power lines, and block 3 is the transformer, which lowers their voltage. Those
      three make up the mains supply. Blocks 4 and 5 are the engine and the generator of the backup supply. Block 6 is
      the switchboard, which passes power from either supply to the clinic.
  - ask: Are the engine and the generator alternatives?
    problems: [own-six-blocks]
    also:
      - what does driving a generator mean
      - does the backup need both machines
      - is the backup a standby system
    answer: >-
      The backup needs both machines. The engine turns the generator, and the generator makes the electricity, so
      neither is of use without the other. It is the backup supply as a whole that is an alternative to the mains. Its
      reliabilities are given for the whole mission, so you need no standby formula.
  - ask: Do I include the switchboard in each supply?
    problems: [own-six-blocks]
    also:
      - is the switchboard part of the mains
      - when do I use the last number
      - what is a switchboard
      - does the switchboard count as part of the mains
    answer: >-
      The switchboard is part of neither supply. It is the one panel through which all power reaches the clinic,
      wherever it comes from. Leave it out when you find the reliability of the mains or of the backup, and count it
      once after you have combined the two.
  - ask: The rates are per year, so what do I do with months?
    problems: [sec3-mixed]
    also:
      - how do I convert months to years
      - do I put the months straight in for t
      - do I need to change to hours
    answer: >-
      Divide the number of months by 12, and use that as $t$. The rate and the time must be in the same unit, so that
      their product is a pure number. There is no need for hours, and the mean time to failure will also come out in
      years.
  - ask: Are the four numbers reliabilities?
    problems: [sec3-mixed]
    also:
      - can I multiply the decimals along a branch
      - is the yearly rate the chance of breaking in a year
      - how do I start the function of t
      - can I use the numbers as the reliabilities
      - can I subtract each from 1 to get the reliabilities
    answer: >-
      The four numbers are failure rates per year, although they look like probabilities. A unit with the rate $lambda$
      has the reliability $exp(-lambda*t)$. Along a series branch the rates add, so each branch has a single
      exponential. Combine the two branches by the parallel rule, and leave $t$ as a letter.
  - ask: How do I get the mean life of the two branches together?
    problems: [sec3-mixed]
    also:
      - how do I integrate R(t) for the MTTF
      - can I add the average lives of the branches
      - how do I expand the brackets with exponentials
    answer: >-
      Find the area under the system's $R(t)$, from 0 to infinity. Multiply out the brackets, remembering that exponents
      add when exponentials are multiplied. Each term $exp(-c*t)$ then has the area $1/c$, and keeps its sign. The
      branches' mean lives do not simply add, since both branches run at once.
  - ask: Where does t go, when none of the numbers has a t?
    problems: [sec3-mixed]
    also:
      - there is no t in the numbers
      - where does the time come in
    answer: >-
      The time goes into the exponent, where it multiplies a rate. A unit with the constant rate $lambda$ per year
      survives $t$ years with the probability $exp(-lambda*t)$. Leave $t$ as a letter in a reliability function, and put
      in a value only when a time is given.
  - ask: How do I combine the two branches when each is an exponential?
    problems: [sec3-mixed]
    also:
      - I can do each row, how do I stick the rows together
      - how do I join the rows with all the e's
    answer: >-
      Use the parallel rule, just as you would with numbers. Take each branch's exponential from 1 to get the
      probability that it has failed. Multiply those two brackets, and take the product from 1. You need not multiply
      out until you come to the mean life.
  - ask: What are mirrored servers and a power feed?
    problems: [own-common-cause]
    also:
      - what does either can carry the load mean
      - what is the power box in the picture
      - which rate is for which
    answer: >-
      Mirrored servers are two computers that hold the same data and run together, so either can provide the service
      alone. The power feed is the one electricity supply that both are plugged into. The larger rate belongs to each
      server separately, and the smaller to the feed.
  - ask: What does "leaving the feed aside" mean, and when is the pair lost?
    problems: [own-common-cause]
    also:
      - do I ignore the power supply
      - does lost mean reliability or failure probability
      - why is my answer so tiny
    answer: >-
      It means that you suppose for now that the feed cannot fail. The pair is lost if both servers fail within the
      time, so a probability of failure is wanted, and it should be small. Find one server's chance of failing from its
      rate and the time, and keep several significant digits.
  - ask: How can the three be independent if both servers depend on the feed?
    problems: [own-common-cause]
    also:
      - isn't that a contradiction
      - where is the common cause, do I need a beta factor
      - can I add the feed's rate to each server's
    answer: >-
      Each server's rate covers only its own faults, and those have nothing to do with the feed's. A power cut still
      stops both servers, which is why the feed is a separate block in series with the pair. No beta factor is needed.
      Do not add the feed's rate to each server's, as that would give each its own feed.
  - ask: Can I neglect the feed, since it fails so rarely?
    problems: [own-common-cause]
    also:
      - the power rate is much smaller, does it matter
      - do I multiply by the chance that the feed breaks
      - how do I include the supply in losing the service
    answer: >-
      The feed matters, although it fails rarely. It has no backup, so its failure alone stops the service, whereas the
      servers must both fail. The service survives only if the feed survives and the pair survives. Multiply those two
      probabilities of survival, and take the result from 1.
  - ask: Do I double the failure rate for two servers?
    problems: [own-common-cause]
    also:
      - two servers so twice the rate
      - can I add the servers' rates or multiply the rate by 2
    answer: >-
      Do not double it: twice the rate describes the *first* failure of the two, and the pair survives that. Use the
      rate as it stands to find the probability that one server fails within the time. The pair is lost only if both do,
      so multiply the two servers' probabilities of failure.
  - ask: Is the feed in series or in parallel with the servers?
    problems: [own-common-cause]
    also:
      - how is the power connected
      - where does the feed go in the diagram
    answer: >-
      The feed is in series with the pair, because the service stops without it, whatever the servers do. Only the two
      servers are in parallel. So the service survives if the feed survives and at least one server does.
