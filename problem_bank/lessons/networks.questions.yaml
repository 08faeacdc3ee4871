format: 1
questions:
  - ask: What is the difference between a path set and a cut set?
    also:
      - I mix up paths and cuts
      - which one is about working and which about breaking
      - are cuts just the opposite of routes
      - are cut sets and path sets the same thing
      - it asks for path sets but the title says cut sets
    answer: >-
      A path set is about success: if all its units work, the system works, whatever the others do. A cut set is about
      failure: if all its units fail, the system fails, whatever the others do. So the system needs one whole path set
      working, and is lost as soon as one whole cut set has failed.
  - ask: How do I find the minimal path sets?
    also:
      - how do I list all the routes
      - trace the ways through from start to end
      - how do I know that I have every path
      - how can I be sure that I have found all the paths
    answer: >-
      Trace every route from one end of the system to the other, without passing any point twice, and write down the
      units on it. At each fork, follow each choice in turn, so that you miss none. Then cross out any set that contains
      another, since it has a unit to spare.
  - ask: How do I find the minimal cut sets?
    also:
      - which combinations of failures break the system
      - how do I get the cuts from the paths
      - how do I know that I have found every cut
    answer: >-
      Look for groups of units whose failure leaves no route, which means that a group has at least one unit from every
      minimal path set. Try each unit alone, then each pair, then each three, and so on. Skip any group that contains a
      cut set that you have already found, because it would not be minimal.
  - ask: Does minimal mean only the smallest sets?
    also:
      - do I keep just the shortest one
      - can the sets have different sizes
      - why is my set not minimal
      - why not list all the units together
    answer: >-
      A set is minimal if it has no unit to spare, so minimal sets can be of different sizes. Test a set by leaving out
      each of its units in turn. If what remains is ever still a path set, or still a cut set, the set was not minimal.
  - ask: How do I write a list of sets?
    also:
      - how do I type the curly brackets or braces
      - does the order of the letters matter
      - can a unit be in more than one set
    answer: >-
      Put each set in its own braces, with commas between the letters, as in {X, Y}, {X, Z}. The order of the letters,
      and of the sets, does not matter. A unit may belong to several sets, and a set may have just one unit. The sets
      depend only on the layout, so you need no probabilities to list them.
  - ask: Why can't I treat the routes as parallel branches?
    also:
      - why not one minus the product of each path failing
      - can I add up the path probabilities
      - the same link is in two routes, does that matter
      - why can't I work out each row and use the parallel formula
      - are the rows in parallel
    answer: >-
      The parallel rule needs independent branches, and routes that share a unit are not independent, since its failure
      breaks them together. The rule would count that unit as several separate ones, and give too high a reliability.
      Adding the routes is wrong too, as several can work at once. Take the shared unit as working, and then as failed.
  - ask: Which unit should I choose as the key unit?
    also:
      - which component do I condition on
      - where do I start when nothing is series or parallel
      - does it matter which one I pick for decomposition
    answer: >-
      Any unit gives the same final answer, so choose the one that leaves the easiest work. That is usually a cross
      link, or a unit that appears in several sets. Once you have fixed it as working or as failed, what remains can
      often be reduced by the series and parallel rules. If it cannot, choose a second key unit.
  - ask: How do I redraw the network when a unit is known to work or to have failed?
    also:
      - what happens to the picture with the link up or down
      - do I set its reliability to 1 or 0
      - what are R up and R down
      - do I remove the broken one
    answer: >-
      Replace a working unit by a plain line, so that its two ends become one point. Remove a failed unit, and leave a
      gap that nothing can cross. This is the same as giving it the reliability 1 or 0, wherever it appears. The
      system's reliability is called $R_up$ in the first case, and $R_down$ in the second.
  - ask: How do I put the two cases of a decomposition together?
    also:
      - can I just average or add the up and down answers
      - why do I weight them, which weight goes with which
      - law of total probability
      - do I just average the two earlier parts
    answer: >-
      Multiply each case by its own probability, and add: $R_s = p*R_up + (1 - p)*R_down$, where $p$ is the key unit's
      reliability. A plain average would suppose that the unit is as likely to fail as to work. As a check, the result
      must lie between $R_down$ and $R_up$.
  - ask: Do I use reliabilities or probabilities of failure in a cut set?
    also:
      - how do I get the probability of one cut
      - do I add or times inside a set
      - p or q for the cuts
    answer: >-
      Use probabilities of failure, because a cut set happens when all its units fail. For independent units, multiply
      those probabilities within the set. If you were given reliabilities, take each from 1 first. It is in a path set
      that the reliabilities themselves are multiplied.
  - ask: Why is the sum over the cut sets only an upper bound?
    also:
      - why isn't adding the cuts exact
      - difference between the estimate and the exact probability
      - what does upper bound mean
    answer: >-
      An upper bound is a number that the true value cannot exceed. The system fails if at least one minimal cut set
      happens, but several can happen together, and the sum counts such a case once for each. The excess is small when
      failures are rare. For the exact value, decompose on a key unit.
  - ask: Do I need the probabilities to list the path sets or cut sets?
    also:
      - do I need the numbers in the table or just letters
      - are the numbers used for listing
    answer: >-
      The sets are made of letters only, and you need no numbers to find them. They depend on the layout alone: a path
      set is a group of units whose working is enough for the system to work, and a cut set is a group whose failure is
      enough to stop it. The numbers come in when a probability is asked for.
  - ask: What do the dryer, the compressors and the engine do?
    problems: [own-path-sets]
    also:
      - what is compressed air
      - which letter is which machine
      - does the electric compressor need engine D
    answer: >-
      A compressor pumps air for the workshop's tools, and the dryer A takes the moisture out of it. Compressor B runs
      on electricity, and needs no other unit to drive it. Compressor C is driven by the engine D, which makes no air by
      itself. For any group of units, ask whether dry air still reaches the workshop.
  - ask: Why is the dryer drawn first, if the air reaches it last?
    problems: [own-path-sets]
    also:
      - the picture is backwards
      - does the position of A matter
    answer: >-
      The diagram shows which units are needed, and not the direction in which the air flows. Blocks in series may be
      drawn in any order without changing the path sets, the cut sets or the reliability. Simply trace the routes from
      one end of the diagram to the other.
  - ask: Do I need a standby formula for the spare compressor?
    problems: [own-path-sets]
    also:
      - what do I do with the year, is there a failure rate
      - how do I get the reliability of the air supply
      - can I use ordinary series and parallel
    answer: >-
      The ordinary series and parallel rules are enough, because the units are independent and each appears only once in
      the diagram. Each figure is already the probability that the unit does its job over the year, so you need no
      standby formula, rate or time. Reduce the diagram, starting with the innermost group.
  - ask: Do I need the path sets or cut sets to find the reliability?
    problems: [own-path-sets]
    also:
      - do I need the sets from the earlier parts or can I do it normally
    answer: >-
      You can do without the sets, because each unit appears only once in the diagram. Reduce it in the usual way, by
      the series and parallel rules, starting with the innermost group. Do not treat the path sets as independent
      branches if they share a unit.
  - ask: What are the relay huts, and do they belong in the sets?
    problems: [own-fibre-cuts]
    also:
      - what is a fibre link
      - do I list the north and south hut or the dam
      - are the letters the lines or the boxes
    answer: >-
      The huts are junctions that pass a signal from one cable to the next, and they never fail, so they belong in no
      set. Nor do the control room and the dam, which are the two ends. The units are the five fibre-optic cables, drawn
      as the lines A to E.
  - ask: Which way does the cross link carry?
    problems: [own-fibre-cuts, own-bridge]
    also:
      - what is the middle vertical connection for
      - what does both ways or either way mean
      - can a route go up as well as down
      - can I ignore the centre one
      - can I ignore the link that does not go to the end
      - do the zigzag routes through the link count as well
    answer: >-
      It carries in both directions, so a route may use it to cross from the upper side to the lower, or from the lower
      to the upper. That can keep the system going when each direct route has a failure. It is still one unit with one
      probability, and you cannot leave it out without losing routes.
  - ask: Is q the chance that a link works or that it fails?
    problems: [own-fibre-cuts]
    also:
      - what is q, is it the reliability
      - is the storm probability for each cable or the whole network
      - do I need one minus q
    answer: >-
      It is the chance that one link *fails* in a storm, and it is the same for all five. A link's reliability is
      $1 - q$. Use $q$ when you need links to fail, as in a cut set, and $1 - q$ when you need them to work, as along a
      route.
  - ask: How can I see the cut sets in the picture?
    problems: [own-fibre-cuts]
    also:
      - where do I draw the line to separate the control room from the dam
      - can a cut go diagonally
      - I am missing some cuts
    answer: >-
      Draw a line right across the picture that leaves the control room on one side and the dam on the other. The links
      that it crosses form a cut set. Each hut may lie on either side of your line, so try every way of placing the two
      huts, and not only the upright lines.
  - ask: How do I find the exact probability that the fibre network fails?
    problems: [own-fibre-cuts]
    also:
      - how is exact different from the upper bound
      - what do I do with link E
      - why can't I reuse the sum of the cuts
      - E goes both ways so I can't tell what is series and what is parallel
    answer: >-
      Take two cases, with link E working and with it failed. In the first the two huts act as one point, and in the
      second nothing joins them. Find the network's probability of failure in each case by the series and parallel
      rules, weight each by the chance of that case, and add. Expect a little less than your upper bound.
  - ask: How are the links laid out, if I cannot see the picture?
    problems: [own-fibre-cuts]
    also:
      - the picture is not showing
      - the image or diagram is missing
      - describe the network in words
    answer: >-
      Link A joins the control room to the north hut, and B joins it to the south hut. Link C joins the north hut to the
      dam, and D joins the south hut to the dam. Link E joins the two huts. Sketch the four places as the corners of a
      diamond, and draw in the links.
  - ask: Do I use C's reliability when C is known to work or to have failed?
    problems: [own-bridge]
    also:
      - do I multiply by C in the first part
      - what does known to work mean
      - where does the cross pipe's number come in
    answer: >-
      Leave C's reliability out when its state is known. Once you are told that state, nothing about it is left to
      chance, so only the other four pipes enter the calculation. The reliability of C is needed only for the whole
      network, where it says how much weight each of the two cases gets.
  - ask: What does the network look like when the cross pipe works?
    problems: [own-bridge]
    also:
      - what are the midpoints
      - why is A in parallel with B now
      - can water go from A to E
      - how do I redraw with C working
      - how should I redraw the diagram when C is known to work
    answer: >-
      The midpoints are the joint between A and D and the joint between B and E, and a working cross pipe makes them one
      point. Water that arrives there by either inlet can leave by either outlet. So ask what is needed to reach that
      point, and what is needed to get from it to the town.
  - ask: Does the town lose its water if the cross pipe fails?
    problems: [own-bridge]
    also:
      - is the answer zero when C is broken
      - does a burst or blocked C leak or stop the other pipes
    answer: >-
      The town can still get water without the cross pipe. A failed pipe simply carries no water, and does no harm to
      the others, so you may rub C out of the diagram. Water can then no longer change sides. See which routes are left,
      work out each of them, and combine them.
  - ask: Is the cross pipe in series or in parallel?
    problems: [own-bridge]
    also:
      - what do I do with the pipe in the middle
      - this isn't series or parallel, how do I start with C in the middle
      - I can't tell if C is series or parallel
    answer: >-
      The cross pipe C is in neither, which is why a bridge cannot be reduced as it stands. Take two cases instead. If C
      works, replace it by a plain line, and if it has failed, rub it out. Each of those diagrams can be reduced by the
      series and parallel rules.
  - ask: Do I rub out the cross pipe when it has failed?
    problems: [own-bridge]
    also:
      - if C is broken do I just erase it from the picture
      - delete or remove the failed pipe
    answer: >-
      Rub it out, and leave a gap, since a failed pipe carries no water. The other four pipes stay as they are, but
      water can no longer change sides. Trace the routes that are left, work out each of them, and combine them.
  - ask: What is a main, and are its numbers chances of failing?
    problems: [own-cut-sets]
    also:
      - what are mains A B C D
      - the story is about failures but gives reliabilities
      - does lasts the winter mean success
    answer: >-
      A main is a large water pipe. Each number is a reliability, the probability that the main lasts the winter,
      although the story lists the ways of *losing* the supply. Those ways are cut sets, and not routes. Take a number
      from 1 whenever you need the chance that the main fails.
  - ask: Why does the same letter appear twice in the diagram?
    problems: [own-cut-sets, own-shared-link]
    also:
      - are there two B units
      - do I count the repeated block twice or square it
      - can I reduce the picture as it is drawn
      - B and C are in there twice, do I use them again
      - blocks with the same name are one unit
    answer: >-
      Blocks with the same letter are one unit, drawn once for each set that it belongs to. They work or fail together,
      so the groups that contain them are not independent, and reducing the picture as it stands gives a wrong result.
      Take B as working and then as failed, and weight the two cases.
  - ask: Can I add the three ways of losing the water?
    problems: [own-cut-sets]
    also:
      - why not sum the failure chances and subtract from one
      - can I multiply the three cuts as independent
      - what does exact require
    answer: >-
      Adding them gives too large a chance of loss, because several of the ways can happen in the same winter. Two of
      them also share main B, so they cannot be combined as independent events. Ask what the supply still needs if B
      works, and what it needs if B has failed.
  - ask: How do I work out Birnbaum's importance of a main?
    problems: [own-cut-sets]
    also:
      - is importance just the reliability of B
      - do I subtract or divide the two cases
      - how much does B matter, do I keep D in
    answer: >-
      Find the supply's reliability with that main certain to work, and again with it failed, and subtract the second
      from the first. All the other mains keep their given reliabilities in both cases. The main's own reliability does
      not enter. The difference is the probability that this main decides whether the supply lasts.
  - ask: Can I work out each column and multiply them?
    problems: [own-cut-sets]
    also:
      - do each column and times them together like normal
      - does B being in both columns matter
    answer: >-
      Multiplying the columns gives too low a result, because that rule needs independent groups, and main B is in two
      of them. It would treat B as two separate pipes. Take the cases of B working and B failed, find the supply's
      reliability in each, and weight them by their probabilities.
  - ask: How do I read "A and C, or B and C, or B and D"?
    problems: [own-shared-link]
    also:
      - must all three pairs work
      - can the message use A and D
      - what are the links and the rows
    answer: >-
      Each pair is a route, and the message gets through if both links of at least one route work. The links that are
      not on that route may work or fail. Only the listed pairs are routes, so A with D is not enough. There are four
      links in all, although the diagram has six boxes.
  - ask: The links are independent, so why are the routes not?
    problems: [own-shared-link]
    also:
      - but it says independent
      - what is left of the routes when B works or is broken
      - how do I deal with the overlap
    answer: >-
      Two routes that contain the same link are both broken when it fails, so news about one tells you something about
      the other. Fix the state of a shared link to remove that connection. If it works, strike its letter out of each
      route, and drop any route that then contains another. If it has failed, strike out the routes that need it.
