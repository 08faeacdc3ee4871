format: 1
title: Quiz
deadline: 2027-03-19 18:00
late: {penalty: 10%, per: day, until: 3}
problems: [cfr-3]
