"""Compiles and starts the adapter for MariaDB Connector/J, whose jars are in a root."""

import os
import re
import shutil
from contextlib import ExitStack, suppress
from pathlib import Path

from authspec.errors import Unavailable
from authspec.targets import cache
from authspec.targets.adapters.shipped import PROGRAMS
from authspec.targets.adapters.start import start_adapter
from authspec.targets.debian import Packages, Root, fetch_root
from authspec.targets.launch import Launch, Progress, StartedClient
from authspec.targets.process import run

_OLDEST = 17
_FALLBACK = Packages(
    "trixie", install=("libstdc++6", "zlib1g"), alone=("openjdk-21-jre-headless",)
)
_SOURCE = PROGRAMS / "java" / "ConnectorJ.java"
_JARS = ("mariadb-java-client", "gson", "jna", "jna-platform")

# Short logins are over before the optimising compiler or a parallel collector could pay off.
_LIGHT = ("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmx256m")


def start_java(root: Root, launch: Launch, stack: ExitStack) -> StartedClient:
    java = [*(_installed() or _fetched(launch.progress)), *_LIGHT]
    jars = os.pathsep.join(str(root.path / f"usr/share/java/{name}.jar") for name in _JARS)

    def build(folder: Path) -> None:
        label = "compile the Java adapter"
        launch.progress(label, 0, 0)
        javac = [*java, "--module", "jdk.compiler/com.sun.tools.javac.Main"]
        run([*javac, "-proc:none", "-cp", jars, "-d", folder, _SOURCE], label, env={})
        launch.progress(label, 1, 1)

    key = [java, root.path.name, _SOURCE.read_text()]
    classes = cache.entry("built", "java adapter", key, build, launch.progress)
    command = [
        *java,
        f"-Djna.boot.library.path={root.library_dirs[0] / 'jni'}",
        f"-Djava.io.tmpdir={launch.workdir}",
        *("-cp", f"{classes}{os.pathsep}{jars}", _SOURCE.stem),
    ]
    return start_adapter(command, stack, env={"LC_ALL": "C.UTF-8"}, cwd=launch.workdir)


def _installed() -> list[str] | None:
    """The machine's own Java, if it is recent and can compile, saves a download of 45 MB."""
    if found := shutil.which("java"):
        java = str(Path(found).resolve())
        with suppress(Unavailable):
            modules = run([java, *_LIGHT, "--list-modules"], "try Java", env={})
            compiler = re.search(r"^jdk\.compiler@(\d+)", modules, re.MULTILINE)
            if compiler and int(compiler[1]) >= _OLDEST:
                return [java]
    return None


def _fetched(progress: Progress) -> list[str]:
    root = fetch_root(_FALLBACK, progress)
    home = next(root.path.glob("usr/lib/jvm/java-21-*")).relative_to(root.path)
    return root.command(f"{home}/bin/java", libraries=[f"{home}/lib"])
