"""A release of a Node package, installed on demand and run by the machine's Node."""

import json
import os
import re
import shutil
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from pydantic import StringConstraints

from authspec.errors import Unavailable, UsageError
from authspec.targets import cache
from authspec.targets.adapters.shipped import PROGRAMS, RELEASE_VARIABLE, own_script, shipped
from authspec.targets.adapters.start import start_adapter
from authspec.targets.launch import Launch, Launcher, Progress, StartedClient
from authspec.targets.process import run

_SCRIPTS = {
    "node-mysql2": "mysql2.cjs",
    "node-mariadb": "mariadb.cjs",
    "node-xdevapi": "xdevapi.cjs",
}

# Anything looser would be a range, a tag, a folder or a URL to npm.
_EXACT = re.compile(r"\d+\.\d+\.\d+(-[0-9A-Za-z.-]+)?", re.ASCII)

# No package gets to run a script of its own while it is installed.
_OPTIONS = ("--ignore-scripts", "--no-audit", "--no-fund", "--no-update-notifier")


class Npm(Launcher):
    package: Annotated[str, StringConstraints(pattern=r"^(@[\w.-]+/)?\w[\w.-]*$")]
    #: One that we ship, or the client's own script, `NAME.js` or `NAME.cjs`.
    adapter: str

    @property
    def picks_release(self) -> bool:
        return True

    def start(self, launch: Launch, stack: ExitStack) -> StartedClient:
        if launch.role != "client":
            raise UsageError("the npm launcher runs clients only")
        if self.adapter.endswith((".js", ".cjs")):
            script = own_script(self.adapter, launch.base)
        else:
            script = PROGRAMS / "node" / shipped(self.adapter, _SCRIPTS)
        if launch.version is not None and not _EXACT.fullmatch(launch.version):
            raise UsageError(
                f"{launch.version!r} is not a version of {self.package}; give one such as 1.2.3"
            )
        node = _tool("node")
        modules = self._install(launch.version, launch.progress) / "node_modules"
        version = json.loads((modules / self.package / "package.json").read_bytes())["version"]
        env = {**os.environ, "NODE_PATH": str(modules), RELEASE_VARIABLE: version}
        started = start_adapter([node, script], stack, env=env, cwd=launch.workdir)
        return replace(started, version=version)

    def _install(self, version: str | None, progress: Progress) -> Path:
        wanted = f"{self.package}@{version or 'latest'}"

        def build(folder: Path) -> None:
            label = f"install {wanted}"
            progress(label, 0, 0)
            (folder / "package.json").write_text('{"private": true}')
            try:
                run([_tool("npm"), "install", "--prefix", folder, *_OPTIONS, wanted], label)
            except Unavailable as error:
                if f"No matching version found for {wanted}" not in str(error):
                    raise
                raise Unavailable(
                    f"{self.package} has no release {version}; "
                    f"`npm view {self.package} versions` lists those that it has"
                ) from None
            progress(label, 1, 1)

        return cache.entry("npm", wanted, wanted, build, progress)


def _tool(name: str) -> str:
    if path := shutil.which(name):
        return path
    raise Unavailable(f"{name} is not on the PATH; install Node.js 20 or newer, with npm")


LAUNCHER = Npm
