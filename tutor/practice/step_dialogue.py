"""The quiz's replies while a part is being worked one step at a time, after the command "steps"."""

from collections import Counter

from tutor.bank.problem import PartKind
from tutor.bank.template import RichText
from tutor.expressions.errors import MathError
from tutor.expressions.notation import keyboard
from tutor.expressions.reading import Reading, read
from tutor.grading.marker import Judgement, Marker
from tutor.grading.verdict import Verdict
from tutor.practice.record.store import Event, EventKind
from tutor.practice.reply import PassageRole, Reply, note, passage
from tutor.practice.session import Round
from tutor.practice.step_guide import StepGuide
from tutor.render import solution
from tutor.render.document import AnswerLine, LabelledList, Paragraph
from tutor.render.problems import describe_expected_answer
from tutor.solutions.hints import list_hints

_SKIP_ADVICE = '"skip" shows this step worked, at no further cost.'
_HINT_ADVICE = 'In steps, "hint" is free. It gives the formula first, and then the numbers.'
_LAST_SKIP_ADVICE = '"skip" shows this step with the answer, and ends the part with no score.'


class StepDialogue:
    """Takes a student through one part a step at a time, after "steps" in a quiz: asks for each value, and replies.

    `marker` grades that part. What the student does is recorded in `round`, the problem being worked.
    """

    def __init__(self, round: Round, marker: Marker) -> None:
        self.round, self.marker = round, marker
        self.part_id, self.state = marker.part.id, round.part_states[marker.part.id]
        self.guide = StepGuide(marker.solved, self.state.hints_shown)
        self._hints_at_step = Counter[int]()  # how many have been shown, by the position of the step

    @property
    def step_index(self) -> int:
        """The position, from 0, of the step that the student has reached."""
        return len(self.state.step_answers)

    @property
    def is_at_a_step(self) -> bool:
        """Whether a step on the way is being asked for, and not yet the part's own answer."""
        return self.step_index < len(self.guide.asked_steps)

    @property
    def _step_key(self) -> str:
        return self.guide.asked_steps[self.step_index].key

    def begin(self) -> Reply:
        """Start working in steps, at the cost of one hint, and ask for the first. If there are none, just say so."""
        if self.state.is_in_steps:
            return self.ask()
        guide = self.guide
        guide.hints_shown = self.state.hints_shown
        if guide.asked_steps:
            has_steps_left = not all(map(guide.is_given_by_hints, range(len(guide.asked_steps))))
        else:
            has_steps_left = bool(guide.reasoning_for_choice())
        if not has_steps_left:
            has_more_hints = self.state.hints_shown < len(list_hints(self.marker.solved))
            advice = 'Try "hint".' if has_more_hints else 'Type "solution" to see it worked.'
            return note(f"There is no step left before the answer itself. {advice}")
        self.round.record(Event(self.part_id, EventKind.STEPS))
        opening = note(_HINT_ADVICE) if guide.asked_steps else []
        return opening + self._ask_next()

    def _ask_next(self) -> Reply:
        """Pass over any steps whose results the part's hints have shown, and ask for the next."""
        first = self.step_index
        while self.is_at_a_step and self.guide.is_given_by_hints(self.step_index):
            self.round.record(Event(self.part_id, EventKind.STEP))
        passed = note(f"The hints have taken you to step {self.step_index + 1}.") if self.step_index > first else []
        return passed + self.ask()

    def ask(self) -> Reply:
        """Return the question for the current step, or after the last step, for the part's answer."""
        blocks, marker = self.guide.question(self.step_index), self.marker
        if not self.is_at_a_step:
            blocks.append(AnswerLine(describe_expected_answer(marker.part, marker.rules.tolerance, marker.solved)))
        return passage(PassageRole.STEP, blocks)

    def typeset_answer(self, text: str) -> RichText:
        """Return text typed for the current step as it is understood, for display. Raise MathError if it is not."""
        return _typeset(self.guide.step_judge.parse(self._step_key, text))

    def why(self) -> Reply:
        """Reply to "why" with the steps so far and the reason for each."""
        return passage(PassageRole.WHY, self.guide.recap(self.step_index))

    def hint(self) -> Reply:
        """Reply to "hint", at no cost, with the current step's formula, or once that is shown, with its numbers."""
        way_out = _SKIP_ADVICE if self.is_at_a_step else _LAST_SKIP_ADVICE
        if hint := self._take_hint():
            has_more = self._hints_at_step[self.step_index] < len(self.guide.hints(self.step_index))
            return hint + note('"hint" again gives the numbers to put in.' if has_more else way_out)
        return note(f"Any more would give it away. {way_out}")

    def _take_hint(self) -> Reply:
        """Return the current step's next hint, and count it as shown. The reply is empty if none is left."""
        unseen = self.guide.hints(self.step_index)[self._hints_at_step[self.step_index] :]
        if not unseen:
            return []
        self._hints_at_step[self.step_index] += 1
        return passage(PassageRole.HINT, [LabelledList(unseen[0])])

    def skip(self) -> Reply:
        """Show the current step worked, record that, and ask for the next."""
        worked = solution.labelled_group_blocks(
            [("Worked", [self.guide.worked(self.step_index, found_by_student=False)])]
        )
        self.round.record(Event(self.part_id, EventKind.STEP))
        return passage(PassageRole.WORKING, worked) + self._ask_next()

    def assess_as_final_answer(self, text: str) -> Judgement | None:
        """Return the part's judgement on text typed at a step, if the student has jumped ahead to the part's answer.

        They have if it is the right answer, or for a choice, any option named in words. Otherwise return None.
        """
        if self._is_right_for_step(text):
            return None
        judgement = self.round.assess(self.part_id, text)
        if self.marker.part.kind.has_options or self.marker.part.kind is PartKind.BY_HAND:
            return judgement if judgement.read_as and not self._is_meant_for_step(text) else None
        return judgement if judgement.verdict.is_right else None

    def _is_right_for_step(self, text: str) -> bool:
        try:
            return self.guide.judge(text, self.state.step_answers) is Verdict.CORRECT
        except MathError:
            return False

    def _is_meant_for_step(self, text: str) -> bool:
        """Whether text that could name an option is rather a try at the step, as the number 3 is."""
        judge, key = self.guide.step_judge, self._step_key
        try:
            if judge.is_number(key):
                read(text)  # with no names, since "B" is the option B even if a parameter is called that too
            else:
                judge.parse(key, text)
        except MathError:
            return False
        return True

    def answer(self, text: str) -> Reply:
        """Mark text typed for the current step. Ask for the next step if it is right, or wrong for the second time."""
        guide, index = self.guide, self.step_index
        try:
            verdict = guide.judge(text, self.state.step_answers)
        except MathError as error:
            return _verdict_reply("Not understood.", (f"{error} Try again, at no cost.",), "warning")
        if verdict is Verdict.IMPRECISE:
            return _verdict_reply("Imprecise.", ("Keep more digits, since later steps build on this one.",), "warning")
        remark = () if verdict is Verdict.CORRECT else self._describe_reading(text)
        self.round.record(Event(self.part_id, EventKind.STEP, text, verdict.value))
        if verdict is Verdict.CORRECT:
            return _verdict_reply("Right.", guide.worked(index, found_by_student=True), "good") + self._ask_next()
        has_another_try = self.step_index == index
        if has_another_try:
            return _verdict_reply("Not yet.", (*remark, "Try once more."), "bad") + self._take_hint()
        worked = guide.worked(index, found_by_student=False)
        return _verdict_reply("Not quite.", (*remark, "Go on from this: ", *worked), "bad") + self._ask_next()

    def _describe_reading(self, text: str) -> RichText:
        """Return a sentence on how a wrong try at the step was read, and on its unit if that is not the step's own."""
        judge, key = self.guide.step_judge, self._step_key
        reading, unit = judge.parse(key, text), judge.unit(key)
        if reading.unit and reading.unit != unit and reading.unit.code != "number":
            wanted = f"this step's unit is “{unit}”" if unit else "this step has no unit"
            return ("That reads as ", *_typeset(reading), f", and {wanted}. ")
        return () if keyboard(reading.tree) == text else ("That reads as ", *_typeset(reading), ". ")


def _typeset(reading: Reading) -> RichText:
    return (reading.tree, f" {reading.unit.spell_after(keyboard(reading.tree))}") if reading.unit else (reading.tree,)


def _verdict_reply(lead: str, text: RichText, tone: str) -> Reply:
    return passage(PassageRole.VERDICT, [Paragraph(text, lead, tone)])
