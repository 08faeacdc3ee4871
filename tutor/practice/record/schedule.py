"""When a problem should come back, by FSRS."""

import json
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone

_PASS = 0.6
_REVIEWING = 2  # the one state of FSRS that a card has when there are no learning steps
_DAY = timedelta(days=1)


def whole_days(span: timedelta) -> int:
    """To the nearest, so that the same hour tomorrow is a day on, whether a minute early or late."""
    return (span + _DAY / 2) // _DAY


def review(stored: str | None, score: float, now: datetime) -> tuple[datetime, str]:
    """The next due date, and the card to store. Any hint or retry lowers the rating."""
    from fsrs import Card, Rating, Scheduler

    # No steps of minutes: a problem takes minutes itself, so the shortest useful gap is a day.
    scheduler = Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)
    if score == 1:
        rating = Rating.Good if stored else Rating.Easy  # known at first sight, so it need not crowd out new problems
    elif score >= _PASS:
        rating = Rating.Hard
    else:
        rating = Rating.Again
    now = now.astimezone(timezone.utc)
    card = Card.from_json(stored) if stored else Card(card_id=0, due=now)
    if card.last_review:
        now = max(now, card.last_review)
        card.last_review = now - whole_days(now - card.last_review) * _DAY  # FSRS itself would round down
    card, _ = scheduler.review_card(card, rating, now)
    return card.due, card.to_json()


def replayed(reviews: Sequence[tuple[datetime, float]]) -> tuple[datetime, str]:
    """As `review`, for the whole history of a problem: the time and score of each sitting, at least one."""
    (first, score), *later = sorted(reviews, key=lambda each: each[0])
    due, card = review(None, score, first)
    for time, score in later:
        due, card = review(card, score, time)
    return due, card


def check(stored: str) -> None:
    """Raises ValueError, KeyError or TypeError for a card that could not be reviewed."""
    card = json.loads(stored)
    times = [datetime.fromisoformat(card[key]) for key in ("due", "last_review")]
    int(card["card_id"])  # raises if it is no number
    is_sound = card["state"] == _REVIEWING and 0 < card["stability"] < 1e9 and 1 <= card["difficulty"] <= 10
    if not (is_sound and card["step"] is None and all(time.utcoffset() == timedelta() for time in times)):
        raise ValueError("a review card is impossible")


def when(due: datetime, now: datetime) -> str:
    days = whole_days(due - now)
    if days < 1:
        return "now"
    return "tomorrow" if days == 1 else f"in {days} days"
