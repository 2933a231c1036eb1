"""What the Python adapters share: the loop, and telling an error from a crash."""

from __future__ import annotations

import json
import os
import re
import socket
import ssl
import sys
import traceback
from collections.abc import Callable, Collection
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace
from typing import Any

Request = SimpleNamespace

VERSION = os.environ["AUTHSPEC_RELEASE"]
RELEASE = tuple(int(part) for part in re.findall(r"\d+", VERSION)[:3])

_GETADDRINFO = socket.getaddrinfo
_HERE = Path(__file__).parent
_SITE = os.environ["PYTHONPATH"].split(os.pathsep)[0]

_OPTIONAL = (
    *("socket", "database", "cert", "mechanism", "server_public_key"),
    *("attributes", "answers", "change_user", "options"),
)


#: The further fields that drivers take as a capability flag.
FLAGS = {
    "found_rows": 1 << 1,
    "interactive": 1 << 10,
    "multi_statements": 1 << 16,
    "expired_passwords": 1 << 22,
}


class Unsupported(Exception):
    def __init__(self, what: str) -> None:
        super().__init__(f"release {VERSION} of the driver has no option for {what}")


def load(module: str) -> Any:
    try:
        return import_module(module)
    except Exception as error:
        python = "{}.{}".format(*sys.version_info)
        sys.exit(f"release {VERSION} does not load on Python {python}: {summary(error)}")


def serve(
    login: Callable[[Request], dict[str, Any]],
    fields: Collection[str],
    usual: type[Exception],
    describe: Callable[[Any], dict[str, Any]],
    features: Collection[str] = (),
) -> None:
    """`login` maps the optional and further `fields`. `describe` takes the driver's `usual` error
    apart."""
    # Drivers load the system's CAs for each connection, which is slow, and none of them is ours.
    os.environ["SSL_CERT_FILE"] = os.devnull
    socket.getaddrinfo = _resolve
    hello = {"version": VERSION, "fields": list(fields), "features": list(features)}
    print(json.dumps(hello), flush=True)
    for line in sys.stdin:
        request = Request(**json.loads(line))
        request.host = getattr(request, "server_name", None) or request.host
        try:
            for name in _OPTIONAL:
                if getattr(request, name) and name not in fields:
                    raise Unsupported(name)
            reply = {"outcome": "ok", **login(request)}
        except Unsupported as error:
            reply = {"outcome": "unsupported", "message": str(error)}
        except usual as error:
            reply = {"outcome": "error", **describe(error)}
        except Exception as error:
            reply = _unusual(error)
        print(json.dumps(reply, default=text), flush=True)


def _resolve(host: Any, *more: Any, **how: Any) -> Any:
    """A `server_name` is at the loopback address, which DNS need not be asked for."""
    return _GETADDRINFO("127.0.0.1" if str(host).endswith(".localhost") else host, *more, **how)


def _unusual(error: Exception) -> dict[str, Any]:
    frames = traceback.extract_tb(error.__traceback__)
    origin = frames[-1]
    # Python's own layout would read as a crash of the harness.
    places = (f"  in {f.name}, {Path(f.filename).name}:{f.lineno}" for f in frames[:-4:-1])
    trace = "\n".join((summary(error), *places))
    if Path(origin.filename).parent == _HERE or not any(map(_in_driver, frames)):
        return {"outcome": "broken", "message": trace}
    # Drivers let the network's errors through, and raise a few built-in ones on purpose: a
    # UnicodeEncodeError is how Python declines text that a character set cannot hold.
    kind = type(error)
    raised = (origin.line or "").startswith(f"raise {kind.__name__}(") and _in_driver(origin)
    deliberate = kind in (RuntimeError, NotImplementedError, UnicodeEncodeError) or (
        raised and kind in (ValueError, AttributeError)
    )
    if deliberate or isinstance(error, (OSError, EOFError)):
        return {"outcome": "error", "message": summary(error)}
    return {"outcome": "crashed", "message": trace}


def _in_driver(frame: traceback.FrameSummary) -> bool:
    """What Cython has compiled goes by the path of its source within the package."""
    return frame.filename.startswith(_SITE) or bool(re.match(r"\w+[/\\].*\.pyx?$", frame.filename))


def summary(error: BaseException) -> str:
    return "".join(traceback.format_exception_only(type(error), error)).strip()


def text(value: object) -> str:
    if isinstance(value, (bytes, bytearray)):
        return value.decode(errors="replace")
    return str(value)


def first_value(rows: Any) -> str | None:
    return text(rows[0][0]) if rows and rows[0][0] is not None else None


def query_value(cursor: Any, query: str) -> str | None:
    cursor.execute(query)
    return first_value(cursor.fetchall())


async def async_query_value(cursor: Any, query: str) -> str | None:
    await cursor.execute(query)
    return first_value(await cursor.fetchall())


def tls_context(request: Request) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname = request.tls == "verify-identity"
    if request.tls == "required":
        context.verify_mode = ssl.CERT_NONE
    elif request.ca:
        context.load_verify_locations(request.ca)
    if request.cert:
        context.load_cert_chain(request.cert, request.key)
    return context


def client_flags(request: Request) -> int:
    return sum(flag for name, flag in FLAGS.items() if getattr(request, name))


def given(**options: object) -> dict[str, Any]:
    """Only those that the request sets, so that the driver's defaults stand for the rest."""
    return {name: value for name, value in options.items() if value}
