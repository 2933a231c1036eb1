"""Results to render, made up."""

from authspec.results.records import Failure, Finding, FrameRecord, Result, Results, TargetRecord

#: The least that the format requires.
MINIMAL = """{"format": 1,
 "targets": [{"name": "db", "role": "server", "version": "11.8.9", "launcher": "debian",
              "state": "ran"}],
 "results": [{"target": "db", "id": "mysql.server.switch.unknown-plugin", "name": "a switch",
              "level": "must", "verdict": "passed", "reason": null, "round_trips": 2,
              "seconds": 0.004,
              "transcript": [{"from": "server", "hex": "5a000000", "summary": "Greeting"}]}]}"""

MANUAL = "https://example.org/manual#(err)"
_BREACH = {
    "harm": "security",
    "url": MANUAL,
    "hurts": ["PyMySQL 1.2.4"],
    "effect": "PyMySQL 1.2.4 cannot log in.",
    "resembles": ["serves-after-refusal"],
}

HOSTILE = (
    "<script>window.hacked=1</script><img src=x onerror=window.hacked=1>\"'></title>]]>-->&amp;"
    "\0\x1b[2J\x85\u202e\ufffe | `code` **bold** [link](javascript:alert(1)) {{ 7*7 }}"
    "\r\n::error::made up\n# heading ##[error]x ../../escaped"
)


def frame(sender, part, summary="Message", **more):
    return FrameRecord(
        **{"sender": sender, "part": part, "summary": summary, "hex": "01000000fe", **more}
    )


def login(offending=False):
    return [
        frame("server", "opening", "Greeting protocol 10", fields={"version": "11.8.9"}),
        frame("client", "opening", "SSLRequest"),
        frame("client", "event", "TLS 1.3 handshake", hex=""),
        frame("client", "start", "HandshakeResponse user alice", tls=True),
        frame("server", "exchange", "AuthSwitchRequest", tls=True, offending=offending),
        frame("client", "exchange", "AuthSwitchResponse", tls=True, masked=True),
        frame("server", "verdict", "OK", tls=True),
    ]


def row(case, verdict="passed", *, target="db", actual="ERR 1045", **more):
    """A row for `mysql.server.login.CASE`."""
    defaults = {"id": f"mysql.server.login.{case}", "name": f"the {case} case"}
    if verdict in ("failed", "known"):
        symptom = f"expected OK, got {actual}"
        defaults["failure"] = Failure(
            step="Then authentication succeeds", expected="OK", actual=actual, symptom=symptom
        )
        defaults["reason"] = symptom
    if verdict in ("known", "fixed"):
        defaults["deviation"] = "an old quirk"
    if verdict in ("unsupported", "error"):
        defaults["reason"] = f"the cause of {case}"
        defaults["lacks"] = None if "reason" in more else ""
    else:
        defaults["transcript"] = login(offending="failure" in defaults)
    return Result(**{"target": target, "verdict": verdict, **defaults, **more})


def server(name="db", **more):
    return TargetRecord(**{"name": name, "role": "server", "version": "1.0", **more})


def results(*rows, targets=None, **more):
    """With a server for each target that the rows name, unless `targets` is given."""
    if targets is None:
        targets = [server(name) for name in dict.fromkeys(each.target for each in rows)]
    return Results(targets=targets, results=list(rows), **more)


def releases(versions, **verdicts):
    """A product, and for each case its verdict in each release. None is a case that was not run."""
    rows = (
        row(case, verdict, target=f"db@{version}")
        for case, line in verdicts.items()
        for version, verdict in zip(versions, line, strict=True)
        if verdict
    )
    targets = [server(f"db@{version}", version=version, product="DB") for version in versions]
    return results(*rows, targets=targets)


def every_verdict():
    return results(
        row("good"),
        row("broken", "failed"),
        row("listed", "known", level="should"),
        row("mended", "fixed"),
        row("lacking", "unsupported"),
        row("crashed", "error"),
    )


def with_two_findings():
    """A quibble that is new, and a known breach that fails two forgeries in passing."""
    rows = [
        row("quibble", "failed", level="should", actual="ERR 1043", rerun="authspec run db"),
        row("a", "known", id="mysql.server.verdict.a", deviation="It serves after a refusal."),
        *(row(case, "known", id=f"mysql.server.forgery.{case}") for case in "bc"),
        row("d", id="mysql.server.forgery.d"),
        row("e", "unsupported", lacks="parsec"),
        row("f", "unsupported"),
        row("a", target="rival", id="mysql.server.verdict.a"),
    ]
    source = {"ref": "doc:final", "title": "The manual", "says": "ERR is final.", "url": MANUAL}
    about = {"protocol": "mysql", "role": "server", "topic": "verdict", "sources": [source]}
    findings = [
        Finding(target="db", id=each[0].id, scenarios=[r.id for r in each], **more)
        for each, more in (
            (rows[:1], {"title": "The server takes any collation.", "harm": "fidelity"}),
            (rows[1:4], {"title": "The server serves nobody after ERR.", **_BREACH}),
        )
    ]
    targets = [server(), server("rival", product="Rival", version="2.1-log")]
    return results(*rows, targets=targets, findings=findings, scenarios={rows[1].id: about})


def hostile(text=HOSTILE):
    """`text` in every string that the format has."""
    failure = dict.fromkeys(("step", "expected", "actual", "symptom", "detail"), text)
    frames = [
        frame(sender, part, text, hex=text, fields={text: text}, offending=offending)
        for sender, part in (("client", "start"), ("server", "event"), ("server", text))
        for offending in (True, False)
    ]
    rows = [
        Result(
            **dict.fromkeys(("name", "reason", "deviation", "rerun"), text),
            target=target,
            id=f"{text}.{verdict}",
            verdict=verdict,
            failure=failure if verdict in ("failed", "known") else None,
            transcript=frames,
        )
        for target in (text, f"{text}+{text}")
        for verdict in ("passed", "failed", "known", "fixed", "unsupported", "error")
    ]
    about = {
        **dict.fromkeys(("protocol", "role", "topic", "feature", "location", "gherkin"), text),
        "url": "javascript:alert(1)/features/",
        "mechanisms": [text],
        "sources": [{"ref": text, "title": text, "url": "javascript:alert(1)", "says": text}],
    }
    words = dict.fromkeys(("version", "launcher", "reason", "product"), text)
    return results(
        *rows,
        targets=[
            server(text, **words, access=[text], features=[text], left_out=[text]),
            server(f"{text}+{text}", role="pair", client=text, server=text),
            server(f"gone {text}", state="unavailable", reason=text, transcript=frames),
        ],
        scenarios={each.id: about for each in rows},
        descriptions={text.rpartition(":")[0]: text},
        findings=[
            Finding(
                **dict.fromkeys(("title", "effect"), text),
                **{key: [text] for key in ("hurts", "resembles")},
                target=each.target,
                id=each.id,
                url="javascript:alert(1)",
                scenarios=[each.id],
            )
            for each in rows
            if each.failure
        ],
        **dict.fromkeys(("suite_version", "started", "command", "platform"), text),
    )
