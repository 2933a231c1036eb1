from contextlib import ExitStack, closing

import pytest

from authspec.mysql.server import ROLE
from authspec.protocols import PeerSetup
from authspec.wire.pki import Authority


@pytest.fixture
def reference(tmp_path_factory):
    """Starts our own server, given its faults by name, its account and its options."""
    with ExitStack() as stack:

        def start(*faults, login=None, **options):
            folder = tmp_path_factory.mktemp("r")
            named = {ROLE.faults.named(fault) for fault in faults}
            setup = PeerSetup(Authority(folder), folder, named, 60, options, login=login)
            return stack.enter_context(closing(ROLE.reference(setup)))

        yield start
