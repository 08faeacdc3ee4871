"""The English that both readers of sentences share: `sentences` for values, and `paraphrases` for choices.

    lexicon         loads the word lists, and matches words in spite of endings and typing errors
    rewriting       writes out contractions, and turns numbers in words into digits
    tokens          cuts the rewritten text into words and pieces of mathematics
    clauses         groups the tokens into statements, asides and reasons
    outcomes        finds whether a clause speaks of success or of failure
    context         holds what the student was shown: the problem's words and numbers, and what is asked
    missing_fields  recognises sentences that are unsafe to read without an optional field of the problem

>>> from tutor.answers.english.clauses import split_into_clauses
>>> from tutor.answers.english.rewriting import normalise_sentence
>>> from tutor.answers.english.tokens import tokenise
>>> for clause in split_into_clauses(tokenise(normalise_sentence("It's 500 hours, since it doesn't age"))):
...     print(clause.role.name, [token.text for token in clause.tokens])
STATEMENT ['it', 'is', '500 hours']
REASON ['it', 'does', 'not', 'age']
"""
