"""A server that is running already, and that is somebody's real server."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from pydantic import Field, field_validator

from authspec.core.errors import UsageError
from authspec.core.protocols import PROTOCOLS
from authspec.core.site import Access, Credentials
from authspec.targets.launch import Launch, Launcher, Role, StartedServer, password_in
from authspec.targets.tls_names import is_about_tls
from authspec.targets.url import PASSWORD_VARIABLE, ServerUrl


class ExternalLauncher(Launcher):
    """A server that is running already."""

    #: As for `--server`, or a list with one for each protocol. The first gives the account.
    url: list[str] = Field(min_length=1, repr=False)
    #: By default the URL's, and else `AUTHSPEC_PASSWORD`.
    password: str | None = Field(default=None, repr=False)
    #: The variable that holds the password instead.
    password_env: str | None = None
    #: As `--admin`.
    admin: bool = False
    #: As `--disposable`.
    disposable: bool = False

    @field_validator("url", mode="before")
    @classmethod
    def _one_or_more(cls, value: object) -> object:
        return [value] if isinstance(value, str) else value

    @field_validator("url")
    @classmethod
    def _readable(cls, urls: list[str]) -> list[str]:
        try:
            for url in urls:
                ServerUrl.parse(url)
        except UsageError as error:
            raise ValueError(str(error)) from None
        return urls

    def check(self, role: Role, protocols: Sequence[str]) -> None:
        if role != "server":
            raise UsageError("only a server can be external")
        urls = [ServerUrl.parse(url) for url in self.url]
        for url in urls:
            if check_options := PROTOCOLS[url.protocol].server.check_options:
                check_options(url.options)
        given = {url.protocol for url in urls}
        if missing := [name for name in protocols if name not in given]:
            raise UsageError(f"add a {missing[0]}:// URL to the launcher's url")

    def urls(self, options: Mapping[str, str], base: Path) -> list[ServerUrl]:
        """With the target's TLS options. They share a password, and so the safest of their TLS."""
        shared = [pair for pair in options.items() if is_about_tls(pair[0])]
        urls = [ServerUrl.parse(url, base, shared) for url in self.url]
        safest = max((url.endpoint.tls for url in urls), key=lambda policy: policy.mode)
        return [
            replace(url, endpoint=replace(url.endpoint, tls=safest))
            if safest.required and url.endpoint.tls.mode < safest.mode
            else url
            for url in urls
        ]

    def vet(self, options: Mapping[str, str], base: Path) -> list[str]:
        first, *others = urls = self.urls(options, base)
        for url in urls:
            url.tls.check_files()
        warnings = [warning for url in urls for warning in url.warnings]
        for url in others:
            if url.user != first.user or url.password not in (None, first.password):
                warnings.append(f"the {url.protocol} URL's account is not used: the first URL's is")
            if url.endpoint.tls != url.tls.policy:
                warnings.append(f"the {url.protocol} URL takes the safer TLS options of another")
        if first.password is not None and (self.password_env or self.password is not None):
            warnings.append("the URL's password is not used, since the launcher gives one")
        return warnings

    def start(self, launch: Launch) -> StartedServer:
        urls = self.urls(launch.options, launch.base)
        endpoints = {url.protocol: url.endpoint for url in urls}
        return StartedServer(
            endpoints=endpoints,
            login=Credentials(urls[0].user, self._password(urls[0])),
            access=Access(admin=self.admin, disposable=self.disposable),
            options={key: value for url in urls for key, value in url.options.items()},
            user_password=True,
            provisioned=False,
        )

    def _password(self, url: ServerUrl) -> str:
        if self.password_env:
            return password_in(self.password_env)
        given = url.password if self.password is None else self.password
        return os.environ.get(PASSWORD_VARIABLE, "") if given is None else given
