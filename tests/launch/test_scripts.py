"""A script that an editor has made unfit to run is refused with the cure."""

import pytest

from authspec.core.errors import Unavailable
from authspec.targets.system.process import Process
from authspec.targets.system.scripts import flaw_of
from tests.support import run


def script(folder, content):
    (path := folder / "script").write_bytes(content)
    path.chmod(0o755)
    return path


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"#!/bin/sh\r\nexit\r\n", "save it with LF line endings"),
        ("#!/bin/sh\n".encode("utf-8-sig"), "byte-order mark"),
        ("#!/bin/sh\n".encode("utf-16"), "byte-order mark"),
        (b"#!/no/such/python -u\n", "names '/no/such/python'"),
        (b"exit\n", "no #! line"),
    ],
)
def test_the_cause_is_named(tmp_path, content, cause):
    script(tmp_path, content)
    with pytest.raises(Unavailable, match=rf"^cannot run \./script: .*{cause}"):
        Process(["./script"], cwd=tmp_path)


@pytest.mark.parametrize(
    "content", [b"#! /bin/sh\n\r\n", b"#!/bin/sh -w\r\n", b"#!/usr/bin/env sh\n", b"\x7fELF\0"]
)
def test_what_may_run_is_left_alone(tmp_path, content):
    assert flaw_of(str(script(tmp_path, content))) is None


def test_a_client_is_not_blamed_for_its_line_endings(tmp_path):
    path = script(tmp_path, b"#!/usr/bin/env sh\r\n")
    words = ["--protocol", "mysql", "--client", f"{path} {{port}}", "--id", "mysql.client.native.*"]
    done = run(*words)
    assert (done.status, done.verdicts) == (3, {})
    assert "save it with LF line endings" in done.output


def test_a_step_file_in_utf_16_is_named(tmp_path):
    (tmp_path / "targets.yaml").write_text("steps: [own]")
    (tmp_path / "own").mkdir()
    (tmp_path / "own/ours.py").write_text("pass", "utf-16")
    done = run("reference-mysql", "--id", "mysql.server.response.plain", cwd=tmp_path)
    assert done.status == 2
    assert "ours.py: Python cannot read UTF-16" in done.output
