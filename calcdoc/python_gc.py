"""Makes Python's garbage collector run rarely, during long work whose objects mostly live until it ends."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

# Left to itself, the collector takes a sixth of the time. Turned off, it would let long work fill the memory.
_RARELY = (2_000_000, 20, 100)


@contextmanager
def collecting_rarely() -> Iterator[None]:
    thresholds = gc.get_threshold()
    gc.set_threshold(*_RARELY)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
