"""Servers that run inside a test's own process, and the sites and URLs that lead to targets."""

import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import quote

from authspec.core.faults import Overlay
from authspec.core.pki import Authority
from authspec.core.protocols import PROTOCOLS
from authspec.core.site import Access, ClientSite, PeerSetup, ServerSite
from authspec.wire.stream import Deadline


@contextmanager
def reference(protocol, *faults, login=None, observer=None, authority=None, **options):
    """Our own server, given its faults by name, its account and its options."""
    role = PROTOCOLS[protocol].server
    overlay = Overlay(map(role.faults.named, faults))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        authority = authority or Authority(folder)
        setup = PeerSetup(authority, folder, 120, options, login=login, observer=observer)
        with overlay.in_force():
            server = role.reference(setup)
        with closing(server):
            yield server


def saying(*chunks, pause=0):
    """For a `Listener`: says this whatever it is told, and then listens."""

    def serve(stream):
        for chunk in chunks:
            stream.write(chunk, Deadline(60))
            time.sleep(pause)
        while stream.fill(Deadline(60)):
            pass

    return serve


def server_site(endpoint, login, timeout=30, access=None, **options):
    """A server that we did not launch, and that does not trust our certificates."""
    access = access or Access()
    return ServerSite(
        endpoint, login, access, frozenset(), timeout, None, False, None, options=options
    )


def client_site(driver, folder, declared=()):
    return ClientSite(driver, frozenset(declared), 60, Authority(folder), folder)


def url_of(protocol, endpoint, login):
    return f"{protocol}://{quote(login.user, safe='')}:{quote(login.password, safe='')}@{endpoint}"
