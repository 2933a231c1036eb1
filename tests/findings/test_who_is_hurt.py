"""What a finding may claim from the record of who is hurt."""

import pytest

from authspec.results.hurts import How, Record, who_is_hurt
from authspec.results.records import ScenarioRecord

FAULTS = {
    "gross": {"hurts": [{"how": "crashes", "when": "in TLS", "who": ["a", "b"]}]},
    "subtle": {"hurts": [{"how": "misreports the error", "when": "refused", "who": ["a"]}]},
    "native": {"hurts": [{"how": "hangs", "when": "with native", "who": ["b"]}]},
    "harmless": {},
    "unreached": {"untried": ["a", "b"]},
}
PEERS = {
    "a": {"product": "A", "version": "1.0", "mechanisms": ["native"]},
    "b": {"product": "B", "version": "2.0", "mechanisms": ["native", "parsec"]},
}
SECTION = {"peers": PEERS, "faults": FAULTS}
RECORD = Record(sections={"mysql.server": SECTION, "mysql.client": SECTION})


def hurts(faults, role="server", protocol="mysql", mechanisms=()):
    scenario = ScenarioRecord(protocol=protocol, role=role, topic="", mechanisms=mechanisms)
    return who_is_hurt(scenario, faults.split(), RECORD)


@pytest.mark.parametrize(
    ("faults", "who", "effect"),
    [
        ("gross", ["A 1.0", "B 2.0"], "A 1.0 and B 2.0 crash (in TLS)."),
        ("gross subtle", ["A 1.0"], "A 1.0 misreports the error (refused)."),
        ("gross harmless", [], "No peer is known to mind, of 2 real clients tried."),
        ("gross unreached", [], ""),
        ("newer-than-the-record", [], ""),
        ("", [], ""),
    ],
)
def test_it_claims_only_what_all_the_faults_do(faults, who, effect):
    assert (hurts(faults).who, hurts(faults).effect("server")) == (who, effect)


def test_a_peer_without_the_mechanism_is_not_named():
    assert hurts("gross", mechanisms=["parsec"]).who == ["B 2.0"]


@pytest.mark.parametrize("role", ["client", "pair"])
def test_a_clients_defect_shows_with_some_servers(role):
    assert hurts("gross", role).effect(role) == "With A 1.0 and B 2.0 it crashes (in TLS)."


def test_a_protocol_without_real_peers_is_not_measured():
    assert hurts("gross", protocol="maptool").tried == []


def test_each_way_can_be_said_of_several():
    verbs = [how.said_of(2).split()[0] for how in How]
    assert verbs == ["report", "get", "cannot", "hang", "crash", "misreport"]


@pytest.mark.parametrize(
    ("mechanisms", "situation"),
    [
        ([], "with native"),
        (["native"], "with native"),
        (["parsec"], "going by a like mistake with native"),
    ],
)
def test_it_says_so_if_the_hurt_was_seen_with_another_mechanism(mechanisms, situation):
    assert hurts("native", mechanisms=mechanisms).effect("server") == f"B 2.0 hangs ({situation})."
