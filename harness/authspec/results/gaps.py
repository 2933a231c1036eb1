"""Why a scenario is `unsupported`, and what would let the run ask it."""

import re
from collections import Counter
from collections.abc import Iterable

from authspec.results.records import Result, ScenarioRecord, TargetRecord, Verdict

LACKS_IT = "lacks it"
COULD_NOT_ASK = "could not ask"

# Where a row does not record what is lacking, only the words of its reason can tell.
_LACK = re.compile(
    r"(?:the target neither declares nor shows the feature '|the client (?:lacks|declines) "
    r"|the server does not offer |the client does not use )([\w-]+)"
)
_NO_MEANS = re.compile(
    r"--admin|--disposable|\bneeds\b|\bthe (run|suite|administrator|given|command)\b|\bnonces\b"
    r"|\bthis (system|process)\b|file of accounts|account files|anonymous account|not launched"
    r"|cannot be set up|does not trust"
)
#: A server that somebody else set up shows these only if the run is told how to reach them.
_ARRANGED = ("unix-socket", "client-certificate")
#: No server shows these. One has them only if targets.yaml says so.
_DECLARED = ("password-cache",)

_OWN_ACCOUNTS = (
    "accounts of the run's own: --admin, or without CREATE USER, --accounts or --account-program"
)
_PASSWORD_FILE = "the password file of `authspec accounts maptool`, and ?accounts=DIR in the URL"
_SOCKET = "the server's Unix socket: ?socket=PATH in its URL, or {socket} in its command"
_AUTHORITY = "a server that trusts the run's CA: start it with a launcher, and give it {ca}"
#: By words of the reason. The first that fits counts.
_REMEDIES = {
    r"`authspec accounts --disposable`": "a set of accounts that is printed with --disposable",
    r"print it again": "a set of accounts from this authspec: print it again, and load it",
    r"set of accounts (seems not|lacks)": "the rest of the set of accounts, loaded into the server",
    r"needs --account-program": "changes during the run: --account-program or --admin",
    r"program does not list the (\w+ '[\w-]+')": r"an account program that lists the \1",
    r"needs --disposable": "--disposable",
    r"(global setting|server's cache|granted) needs --admin": "--admin, for global changes",
    r"needs --admin": _OWN_ACCOUNTS,
    r"administrator lacks a privilege": "an administrator with more privileges",
    r"needs the option (\w+)": r"the option \1",
    r"\?socket=": _SOCKET,
    r"does not trust": _AUTHORITY,
    r"command has no placeholder|client does not show|command prints nothing": (
        "an adapter in place of the plain command"
    ),
    r"adapter does not take (.+)": r"an adapter that takes \1",
    r"does not claim the feature (\S+)": r"the feature \1 declared, if the client has it",
    r"since (\S+) fails": r"a mend of \1",
}
#: The flags go with --server. A launcher has these keys in their place.
_KEYS = {
    "--admin": "`admin: true`",
    "--disposable": "`disposable: true`",
    "--accounts": "`accounts`",
    "--account-program": "`account_program`",
}
_FLAG = re.compile(f"(?<!printed with )({'|'.join(_KEYS)})")
#: Those whose targets the user has described, and so can describe otherwise.
_OWN_LAUNCHERS = ("external", "command", "docker")


def lacked(result: Result) -> str | None:
    """The feature for want of which a scenario was not judged."""
    if result.verdict is not Verdict.UNSUPPORTED:
        return None
    if result.lacks is not None:
        return result.lacks or None
    found = _LACK.match(result.reason or "")
    return found[1] if found else None


def is_out_of_sight(feature: str, target: TargetRecord, *, is_mechanism: bool) -> bool:
    """Whether the run would have missed the feature, had the target had it."""
    if feature in (*_DECLARED, *target.out_of_reach):
        return True
    # One given account shows no mechanism but its own.
    unseen = feature in _ARRANGED or (is_mechanism and "admin" not in target.access)
    return unseen and (target.launcher == "external" or "accounts" in target.access)


def gap(result: Result, scenario: ScenarioRecord, target: TargetRecord) -> str:
    if feature := lacked(result):
        lacks = not is_out_of_sight(feature, target, is_mechanism=feature in scenario.mechanisms)
    else:
        lacks = result.lacks is None and bool(result.reason and not _NO_MEANS.search(result.reason))
    return LACKS_IT if lacks else COULD_NOT_ASK


def remedies(
    rows: Iterable[tuple[Result, ScenarioRecord]], target: TargetRecord
) -> list[tuple[str, int]]:
    """What would let the run ask more, each with how many scenarios wait for it, the most first.

    A scenario is counted for the first thing that it missed. It may then miss another.
    """
    if target.launcher not in _OWN_LAUNCHERS and "accounts" not in target.access:
        return []
    wanted = (
        _as_given(_remedy(result, target), result)
        for result, scenario in rows
        if result.verdict is Verdict.UNSUPPORTED and gap(result, scenario, target) == COULD_NOT_ASK
    )
    return Counter(filter(None, wanted)).most_common()


def _as_given(remedy: str | None, result: Result) -> str | None:
    """In the words of targets.yaml, if that is where the target came from."""
    if remedy is None or not result.rerun or re.search(r"--server |\bserver=", result.rerun):
        return remedy
    return _FLAG.sub(lambda flag: _KEYS[flag[0]], remedy)


def _remedy(result: Result, target: TargetRecord) -> str | None:
    if not (feature := lacked(result)):
        for words, remedy in _REMEDIES.items():
            if found := re.search(words, result.reason or ""):
                return found.expand(remedy)
        return None
    if feature in target.out_of_reach:
        return None
    if feature in _ARRANGED:
        return dict(zip(_ARRANGED, (_SOCKET, _AUTHORITY), strict=True))[feature]
    if feature in _DECLARED:
        return f"the feature {feature} declared in targets.yaml, if the server has it"
    if "accounts" in target.access:
        return f"accounts that use {feature}, if the server has it"
    return _PASSWORD_FILE if "maptool" in target.protocols else _OWN_ACCOUNTS
