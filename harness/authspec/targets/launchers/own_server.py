"""A server that targets.yaml describes in full: the keys that `command` and `docker` share."""

import secrets
from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import PurePosixPath

from pydantic import Field, field_validator

from authspec.core.errors import HarnessError, UsageError
from authspec.core.site import Access, Credentials, Endpoint
from authspec.core.terminal import printable
from authspec.targets.launch import Launch, Launcher, StartedServer, password_in
from authspec.targets.launchers.placeholders import fill, names_in
from authspec.targets.servers.startup import START_SECONDS


class OwnServerLauncher(Launcher):
    #: Variables to set. A command also inherits ours.
    env: dict[str, str] = Field(default_factory=dict, repr=False)
    #: Texts by name, written into `{workdir}` before the start.
    files: dict[str, str] = Field(default_factory=dict, repr=False)
    #: The account of the ordinary login, and the administrator.
    user: str = "root"
    #: Its password, which is masked in every output. By default it is random if `{password}` is
    #: used, and else empty.
    password: str | None = Field(default=None, repr=False)
    #: The variable that holds the password instead.
    password_env: str | None = None
    #: The run may create accounts as `user`, with SQL on the classic port or, without one, the X
    #: port.
    admin: bool = True
    #: As `--disposable`. With `admin` too, accounts get the names and passwords that the scenarios
    #: give, so turn one off if the server's data outlives the run.
    disposable: bool = True
    #: Seconds to wait for readiness, and for each `setup` command.
    start_timeout: float = Field(default=START_SECONDS, gt=0, le=86400)

    @field_validator("files")
    @classmethod
    def _inside_the_folder(cls, files: dict[str, str]) -> dict[str, str]:
        for name in files:
            path = PurePosixPath(name)
            if not path.parts or path.is_absolute() or ".." in path.parts or {*name} & {*"\\:"}:
                raise ValueError(f"{name!r} must be a name within the work folder")
        return files

    @property
    @abstractmethod
    def words(self) -> list[str]:
        """The texts of a subclass's own keys that may hold placeholders."""

    @property
    def placeholders(self) -> set[str]:
        return names_in([*self.words, *self.env.values(), *self.files.values()])

    @property
    def access(self) -> Access:
        return Access(self.admin, self.disposable, owned=self.admin and self.disposable)

    @property
    def has_user_password(self) -> bool:
        return bool(self.password or self.password_env)

    def started(
        self, endpoints: Mapping[str, Endpoint], login: Credentials, log: Callable[[], str]
    ) -> StartedServer:
        return StartedServer(
            endpoints,
            login,
            self.access,
            trusts_authority="ca" in self.placeholders,
            has_crl="crl" in self.placeholders,
            admin_endpoint=endpoints.get("mysql"),
            user_password=self.has_user_password,
            provisioned=self.placeholders >= {"user", "password"} and not self.has_user_password,
            log=log,
        )

    def login(self) -> Credentials:
        """With no password given, it is a random one if the server can be told of it."""
        if self.password_env:
            return Credentials(self.user, password_in(self.password_env))
        if self.password is None and "password" in self.placeholders:
            return Credentials(self.user, secrets.token_hex(16))
        return Credentials(self.user, self.password or "")

    @contextmanager
    def masking(self, launch: Launch, login: Credentials) -> Iterator[None]:
        """The log of a failed start may repeat a password before the run has been told of it."""
        try:
            yield
        except HarnessError as failure:
            given = [value for key, value in launch.options.items() if key.endswith("password")]
            given += [login.password] if self.has_user_password else []
            message = str(failure)
            for password in sorted(filter(None, given), key=len, reverse=True):
                message = message.replace(printable(password, keep="\t\n"), "***")
            raise HarnessError(message) from None

    def values(
        self, launch: Launch, login: Credentials, own: Mapping[str, object]
    ) -> dict[str, object]:
        """What each placeholder stands for, given those that only the subclass knows."""
        values = {"user": login.user, "password": login.password, **own}
        values |= {f"options.{key}": value for key, value in launch.options.items()}
        if launch.version:
            values["version"] = launch.version
        if missing := self.placeholders - values.keys():
            raise UsageError(f"{launch.name} has no value for the placeholder {{{min(missing)}}}")
        return values


def fill_each(texts: Mapping[str, str], values: Mapping[str, object]) -> dict[str, str]:
    return {name: fill(text, values) for name, text in texts.items()}
