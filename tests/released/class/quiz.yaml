format: 1
title: Quiz 1
deadline: 2027-03-12 23:59
problems: [cfr-3, own-test-kinds.b]
