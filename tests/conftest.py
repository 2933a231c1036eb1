import signal
from contextlib import ExitStack

import pytest
from hypothesis import HealthCheck, settings

from tests.peers import reference

# A shell starts a background job with Ctrl-C ignored, and our children would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture
def start_reference():
    """`tests.peers.reference`, for a server that lasts until the test ends."""
    with ExitStack() as stack:
        yield lambda *args, **options: stack.enter_context(reference(*args, **options))
