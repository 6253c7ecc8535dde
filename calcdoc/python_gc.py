"""Makes Python's garbage collector run rarely, during long work whose objects mostly live until it ends."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

# Left to itself, the collector takes a sixth of the time. Turned off, it would let long work fill the memory.
_RARELY = (2_000_000, 20, 100)
# A server collects when it is idle. Its threshold is reached only by a long run of edits to a large project.
_WHEN_IDLE, SERVING = 500_000, (8_000_000, 20, 100)


@contextmanager
def collecting_rarely(rarely: tuple[int, int, int] = _RARELY) -> Iterator[None]:
    thresholds = gc.get_threshold()
    gc.set_threshold(*rarely)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def collect_if_due() -> None:
    if gc.get_count()[0] > _WHEN_IDLE:
        gc.collect()
