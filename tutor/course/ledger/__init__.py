"""Keep everything that was ever read into a folder of marks, as entries that are never rewritten.

A run that reads something new adds one file to the folder `ledger`. The marks are computed from those entries, so
every other file in the folder of marks can be deleted and made again. An entry is named after its content, and names
the entries that it follows. Copying one folder over another therefore loses nothing, and shows what was done apart.

- `entries` is the stored format, and reads a folder's entries into a `Ledger`.
- `replay` goes through the entries in order, and gives the submissions that they hold.
- `migration` turns the submissions.json of release 0.2.0 into an entry.
- `spares` keeps a copy of each ledger in the user's data folder, for when a folder of marks is lost or replaced.

Here an instructor and an assistant each add an entry to their own copy of a ledger, and the copies are merged:

>>> from tutor.course.ledger.entries import Ledger, LedgerEntry
>>> shared = Ledger("hw.yaml").with_entry(LedgerEntry(layouts=["first"]), now=1)
>>> mine = shared.with_entry(LedgerEntry(layouts=["mine"]), now=3)
>>> theirs = shared.with_entry(LedgerEntry(layouts=["theirs"]), now=2)
>>> merged = Ledger("hw.yaml", mine.entries | theirs.entries)
>>> [entry.layouts for _, entry in merged.in_order], len(merged.heads)
([['first'], ['theirs'], ['mine']], 2)
"""
