"""What the kernel says of the processes that a test has started."""

import socket
from contextlib import suppress
from pathlib import Path

from tests.support import until


def _fields(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return None


def alive(pid):
    fields = _fields(pid)
    return fields is not None and fields[0] not in "ZX"


def descendants(ancestor):
    """Each one's command line, by its id."""
    pids = [int(path.name) for path in Path("/proc").iterdir() if path.name.isdigit()]
    parents = {pid: int(fields[1]) for pid in pids if (fields := _fields(pid))}
    found = [ancestor]
    for parent in found:
        found += [pid for pid in parents if parents[pid] == parent]
    commands = {}
    for pid in found[1:]:
        with suppress(OSError):
            commands[pid] = Path(f"/proc/{pid}/cmdline").read_text().replace("\0", " ")
    return commands


def survivors(commands):
    until(lambda: not any(map(alive, commands)), 30)
    return [command for pid, command in commands.items() if alive(pid)]


def open_addresses(pid):
    """Where a process takes TCP connections or UDP datagrams."""
    links = set()
    for descriptor in Path(f"/proc/{pid}/fd").iterdir():
        with suppress(OSError):
            links.add(str(descriptor.readlink()))
    addresses = []
    for table in Path(f"/proc/{pid}/net").glob("??p*"):
        if table.name not in ("tcp", "tcp6", "udp", "udp6"):
            continue
        for row in map(str.split, table.read_text().splitlines()[1:]):
            if f"socket:[{row[9]}]" in links and (row[3] == "0A" or "udp" in table.name):
                raw = bytes.fromhex(row[1].partition(":")[0])
                raw = b"".join(raw[at : at + 4][::-1] for at in range(0, len(raw), 4))
                family = socket.AF_INET if len(raw) == 4 else socket.AF_INET6
                addresses.append(socket.inet_ntop(family, raw).removeprefix("::ffff:"))
    return addresses
