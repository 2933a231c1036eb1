"""The HTML report: a front page, and a page for each target that can be published alone."""

import re
from base64 import b64encode
from datetime import UTC, datetime
from functools import cache
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from authspec.report import matrix
from authspec.report.changes import Comparison
from authspec.report.compiled import CompiledTemplates
from authspec.report.conformance import ROLES, Assessment, explanation, headline, protocol_title
from authspec.report.diagram import diagram
from authspec.report.results import Verdict
from authspec.report.text import counted, is_web_address, shortened

_TEMPLATES = Path(__file__).with_name("templates")
_KEYWORD = re.compile(r"\s*(?:Given|When|Then|And|But|Background:|Scenario(?: Outline)?:)(?!\S)|")


def front_page(assessments: list[Assessment], comparison: Comparison | None) -> str:
    return (
        _environment()
        .get_template("index.html")
        .render(assessments=assessments, comparison=comparison)
    )


def target_page(assessment: Assessment) -> str:
    target = assessment.target
    if target.role == "pair":
        client, server = matrix.halves(assessment)
    else:
        client, server = (
            target.name if target.role == side else "authspec" for side in ("client", "server")
        )
    return (
        _environment()
        .get_template("target.html")
        .render(it=assessment, target=target, tally=assessment.tally, client=client, server=server)
    )


def _gherkin_lines(gherkin: str) -> list[tuple[str, str]]:
    """Each line as its keyword, if it has one, and the rest."""
    return [
        (keyword[0], line[keyword.end() :])
        for line in gherkin.splitlines()
        if (keyword := _KEYWORD.match(line))
    ]


def _date(started: str) -> str:
    try:
        moment = datetime.fromisoformat(started)
        moment = moment.astimezone(UTC) if moment.tzinfo else moment
    except (ValueError, OverflowError):
        return started
    return f"{moment:%Y-%m-%d %H:%M} UTC"


def _digest(source: str) -> str:
    return f"'sha256-{b64encode(sha256(source.encode()).digest()).decode()}'"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        bytecode_cache=CompiledTemplates(),
    )
    style, script = (
        (_TEMPLATES / name).read_text(encoding="utf-8") for name in ("report.css", "report.js")
    )
    environment.globals.update(
        style=Markup(style),
        script=Markup(script),
        # A second guard behind the escaping: the browser runs and loads nothing but these two.
        policy=f"default-src 'none'; img-src data:; base-uri 'none'; form-action 'none';"
        f" style-src {_digest(style)}; script-src {_digest(script)}",
        matrix=matrix,
        roles=ROLES,
        verdicts=[verdict.value for verdict in Verdict],
    )
    environment.filters.update(
        counted=counted,
        date=_date,
        diagram=diagram,
        explanation=explanation,
        gherkin_lines=_gherkin_lines,
        headline=headline,
        protocol_title=protocol_title,
        shortened=shortened,
    )
    environment.tests.update(web_address=is_web_address)
    return environment
