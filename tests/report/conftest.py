import pytest
from click.testing import CliRunner

from authspec.cli import main


@pytest.fixture
def command(tmp_path, monkeypatch):
    """`authspec`, in this process and in `tmp_path`."""
    monkeypatch.chdir(tmp_path)

    def invoke(*args, input=None):
        return CliRunner().invoke(main, list(map(str, args)), input=input, catch_exceptions=False)

    return invoke
