"""Which real clients and servers each named fault hurts: features/hurts.yaml.

`python -m tools.hurts` measures that. A server's fault hurts drivers. A client's fault hurts its
users on some servers, and those servers are its peers here.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from authspec.core.files import suite_root
from authspec.core.iterables import grouped
from authspec.core.text import counted, listed
from authspec.core.yamlfile import YamlFile
from authspec.results.records import ScenarioRecord


class How(StrEnum):
    """What the client does, worst first."""

    FALSE_SUCCESS = "reports success for a refused login"
    WRONG_SESSION = "gets a wrong or broken session"
    NO_LOGIN = "cannot log in"
    HANG = "hangs"
    CRASH = "crashes"
    WRONG_ERROR = "misreports the error"

    def said_of(self, count: int) -> str:
        verb, *rest = self.split()
        plural = "crash" if self is How.CRASH else verb.removesuffix("s")
        return " ".join([verb if count == 1 else plural, *rest])


_WORST_FIRST = list(How)


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Peer(_Entry):
    product: str
    version: str
    #: Those by which it logged in, or let our client in, without any fault.
    mechanisms: list[str]

    @property
    def title(self) -> str:
        return f"{self.product} {self.version}"


class Victims(_Entry):
    how: How
    #: The most ordinary situation that showed it.
    when: str
    who: list[str]


class Measured(_Entry):
    hurts: list[Victims] = []
    #: Peers of the section that no situation brings to this fault.
    untried: list[str] = []


class Section(_Entry):
    """The faults of one role of one protocol, and the real peers that they were played to."""

    #: Why there are none.
    not_measured: str | None = None
    peers: dict[str, Peer] = {}
    faults: dict[str, Measured] = {}


class Record(_Entry):
    #: By `PROTOCOL.ROLE`, where the role is that of the faulty side.
    sections: dict[str, Section] = {}


@dataclass(frozen=True)
class Hurts:
    """With nobody `tried` it was not measured. Otherwise no `victims` means that none minds."""

    #: Here each peer goes by its title, such as `PyMySQL 1.2.4`.
    victims: list[Victims]
    tried: list[str]

    @property
    def who(self) -> list[str]:
        return [name for each in self.victims for name in each.who]

    def effect(self, role: str) -> str:
        """In words, for a defect of a server, or else of a client."""
        if self.tried and not self.victims:
            peers = counted(len(self.tried), "real client" if role == "server" else "real server")
            return f"No peer is known to mind, of {peers} tried."
        return " ".join(
            f"{listed(each.who)} {each.how.said_of(len(each.who))} ({each.when})."
            if role == "server"
            else f"With {listed(each.who)} it {each.how} ({each.when})."
            for each in self.victims
        )


def record_path() -> Path:
    return suite_root() / "features" / "hurts.yaml"


@cache
def load_record(path: Path | None = None) -> Record:
    file = YamlFile(path or record_path())
    return file.validate(Record, file.data)


def who_is_hurt(
    scenario: ScenarioRecord, faults: Sequence[str], record: Record | None = None
) -> Hurts:
    """Whichever of these faults makes a target fail the scenario, each peer in the mildest way.

    So a subtle fault does not inherit the victims of a gross one. Nor is a peer named that lacks
    the mechanism which the scenario is about. A pair's scenario names faults of the client.
    """
    side = "server" if scenario.role == "server" else "client"
    section = (record or load_record()).sections.get(f"{scenario.protocol}.{side}", Section())
    measured = [section.faults.get(name, Measured(untried=[*section.peers])) for name in faults]
    tried, mildest = [], []
    for name, peer in section.peers.items():
        speaks = set(scenario.mechanisms).issubset(peer.mechanisms)
        if speaks and measured and not any(name in each.untried for each in measured):
            tried.append(peer.title)
            ways = [way for each in measured for way in each.hurts if name in way.who]
            if len(ways) == len(measured):
                way = max(ways, key=lambda way: _WORST_FIRST.index(way.how))
                mildest.append((way.how, _situation(way, peer, scenario), peer.title))
    mildest.sort(key=lambda each: _WORST_FIRST.index(each[0]))
    alike = grouped(mildest, lambda each: each[:2]).items()
    return Hurts(
        [Victims(how=h, when=w, who=[e[2] for e in same]) for (h, w), same in alike], tried
    )


def _situation(way: Victims, peer: Peer, scenario: ScenarioRecord) -> str:
    """A fault is recorded where it first hurt, which need not be with the scenario's mechanism."""
    named = {mechanism for mechanism in peer.mechanisms if mechanism in way.when}
    is_elsewhere = named and scenario.mechanisms and named.isdisjoint(scenario.mechanisms)
    return f"going by a like mistake {way.when}" if is_elsewhere else way.when
