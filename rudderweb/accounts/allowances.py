"""Token buckets in the web process's memory: exact among its threads, and free of the database and the disk."""

import time
from collections import OrderedDict
from collections.abc import Callable
from threading import Lock
from typing import NamedTuple


class Rate(NamedTuple):
    requests: int
    seconds: int


class Allowances:
    def __init__(self, most_kept: int = 100_000, clock: Callable[[], float] = time.monotonic) -> None:
        self._buckets: OrderedDict[tuple[str, Rate], tuple[float, float]] = OrderedDict()
        self._most_kept, self._clock, self._lock = most_kept, clock, Lock()

    def spend(self, who: str, *rates: Rate) -> float:
        """Take one request from each rate and give 0, or take nothing and give the seconds to wait."""
        with self._lock:
            now = self._clock()
            left = {rate: self._left(who, rate, now) for rate in rates}
            wait = max((1 - left[rate]) * rate.seconds / rate.requests for rate in rates)
            if wait > 0:
                return wait
            for rate in rates:
                self._buckets[who, rate] = (left[rate] - 1, now)
                self._buckets.move_to_end((who, rate))
            while len(self._buckets) > self._most_kept:
                self._buckets.popitem(last=False)
            return 0

    def _left(self, who: str, rate: Rate, now: float) -> float:
        left, then = self._buckets.get((who, rate), (rate.requests, now))
        return min(rate.requests, left + (now - then) * rate.requests / rate.seconds)

    def clear(self) -> None:
        with self._lock:
            self._buckets.clear()
