from functools import partial

import pytest


@pytest.fixture
def reference(start_reference):
    return partial(start_reference, "mysql")
