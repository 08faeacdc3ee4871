"""When a problem should come back, by FSRS."""

from datetime import datetime, timezone

_PASS = 0.6


def review(stored: str | None, score: float, now: datetime) -> tuple[datetime, str]:
    """The next due date, and the card to store. Any hint or retry lowers the rating."""
    from fsrs import Card, Rating, Scheduler

    # No steps of minutes: a problem takes minutes itself, so the shortest useful gap is a day.
    scheduler = Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)
    faultless = Rating.Good if stored else Rating.Easy  # known at first sight, so it need not crowd out new problems
    rating = faultless if score == 1 else Rating.Hard if score >= _PASS else Rating.Again
    now = now.astimezone(timezone.utc)
    card = Card.from_json(stored) if stored else Card(card_id=0, due=now)
    card, _ = scheduler.review_card(card, rating, max(now, card.last_review or now))
    return card.due, card.to_json()
