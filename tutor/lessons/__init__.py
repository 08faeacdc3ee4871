"""Teaches the subject: a lesson on each topic, a glossary, answers to common questions, and a formula sheet.

A lesson is a Markdown file in the bank. Its front matter has numbers and models as a problem does, so the solver
supplies every number in its text, and the audit can check every key formula that it displays.

    schema      the formats of the front matter, a glossary and common questions
    compile     reads those files into `contents`, which is plain data that is cached
    formulas    the queries by which a key formula is checked
    pictures    draws a lesson's pictures, and its plots with sliders
    library     `LessonLibrary`, which finds the files of a bank and compiles each when it is needed
    blocks      a lesson, a key formula or a glossary entry as document blocks
    sheet       the formula sheet, with its statistical tables

To answer a question in a student's own words:

    glossary          finds terms and symbols among words, with tolerance for typing errors
    questions         reads what a question wants, and what it mentions
    problem_terms     the glossary's terms that one part of a problem uses
    symbols           what a symbol means in that problem
    part_method       what may be told for free of the part's own solution
    formula_choice    which key formulas fit the part
    search            ranks common questions, and the paragraphs of a lesson, against a question
    common_questions  which of a problem's common questions to show
    concealing        takes a problem's answers out of the reply

>>> from tutor.bank.loading import open_bank
>>> from tutor.expressions.notation import unicode
>>> from tutor.lessons.library import LessonLibrary
>>> unicode(LessonLibrary(open_bank()).lesson("exponential").formulas[0].equation)
'R(t) = exp(−λt)'
"""
