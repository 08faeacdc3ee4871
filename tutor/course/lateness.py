"""What late work costs."""

import math
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Literal

from tutor.bank.schema import Spec

PERIODS = {"hour": timedelta(hours=1), "day": timedelta(days=1), "week": timedelta(weeks=1)}


class LatePolicy(Spec, frozen=True, kw_only=True):
    """`penalty` is a share of the points earned, for each period begun. After `until` periods, work does not count."""

    shorthand = "penalty"
    penalty: Decimal
    per: Literal["hour", "day", "week"] = "day"
    until: int | None = None

    def __post_init__(self) -> None:
        if not 0 <= self.penalty <= 1:
            raise ValueError("a penalty is a share of the points earned, such as 10%")
        if self.until is not None and self.until < 1:
            raise ValueError(f"until is a number of {self.per}s, from 1 up")

    def periods(self, deadline: datetime, time: datetime) -> int:
        """How many have begun. A day ends at the deadline's time of day, even when the clocks change."""
        if self.per == "hour":
            delay = timedelta(seconds=time.timestamp() - deadline.timestamp())
        else:
            delay = time.astimezone(deadline.tzinfo) - deadline
        return max(1, math.ceil(delay / PERIODS[self.per]))

    def accepts(self, periods: int) -> bool:
        return self.until is None or periods <= self.until

    def share_lost(self, periods: int) -> Decimal:
        return min(Decimal(1), self.penalty * periods)
