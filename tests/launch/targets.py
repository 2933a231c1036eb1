"""Targets that a test describes, read as a user's targets.yaml is."""

import json
from contextlib import contextmanager

from authspec.targets.config import Config
from authspec.targets.start import start


def quietly(label, done, total):
    pass


def write_config(folder, *launchers, **keys):
    """The file of a target named `mine`."""
    target = {"role": "server", "protocols": ["mysql"], "launchers": launchers, **keys}
    path = folder / "targets.yaml"
    path.write_text(json.dumps({"targets": {"mine": target}}, indent=1))
    return path


@contextmanager
def launched(folder, *launchers, **keys):
    [target] = Config(write_config(folder, *launchers, **keys)).select("mine")
    with start(target, (), 20) as running:
        yield running.started


def shipped(name, kind, **changes):
    """The keys of a launcher in our own targets.yaml."""
    launcher = next(each for each in Config().targets[name].launchers if each.kind == kind)
    return launcher.model_dump(mode="json", exclude_unset=True) | changes
