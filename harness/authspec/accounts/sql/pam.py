"""Accounts of a MariaDB that asks PAM: SQL names a service, and files hold what that checks.

The services use pam_matrix, a module that reads lines of `user:answer:service` at each login.
"""

from dataclasses import dataclass
from pathlib import Path

from authspec.accounts.model import CONFIRMATION, Account, Method
from authspec.accounts.sql.dialects import Mariadb, quote
from authspec.accounts.sql.store import Execute, SqlStore
from authspec.core.errors import Unsupported
from authspec.core.files import write_atomically

#: The option of a site that names the folder with these files.
PAM_OPTION = "pam_folder"
_PASSWORDS, _CONFIRMATIONS = "passwords", "confirmations"
_ONE_PROMPT, _TWO_PROMPTS = "one-prompt", "two-prompts"


def write_services(folder: Path, pam_matrix: Path) -> Path:
    """Returns the folder that is to stand for /etc/pam.d."""
    services = folder / "pam.d"
    services.mkdir(parents=True)
    password, confirmation = (
        f"required {pam_matrix} [passdb={folder / name}]" for name in (_PASSWORDS, _CONFIRMATIONS)
    )
    usual = f"account {password}\nauth {password}\n"
    (services / _ONE_PROMPT).write_text(usual)
    (services / _TWO_PROMPTS).write_text(f"{usual}auth {confirmation} echo\n")
    return services


def _service(account: Account) -> str:
    return _TWO_PROMPTS if account.confirms else _ONE_PROMPT


@dataclass(frozen=True)
class _MariadbWithPam(Mariadb):
    #: The client's plugin that the server's `pam` asks for.
    spoken: str

    def wire_name(self, plugin: str) -> str:
        return self.spoken if plugin == "pam" else super().wire_name(plugin)

    def _method(self, method: Method, account: Account) -> str:
        if method.plugin == self.spoken:
            return f"pam USING {quote(_service(account))}"
        return super()._method(method, account)


class PamStore(SqlStore):
    def __init__(self, execute: Execute, folder: Path) -> None:
        super().__init__(execute)
        self._folder = folder
        cleartext = self._global("pam_use_cleartext_plugin")
        self._spoken = "mysql_clear_password" if cleartext else "dialog"
        self.dialect = _MariadbWithPam(self.dialect.release, self._spoken)
        self._answers: dict[str, tuple[str, str]] = {}

    def put(self, account: Account) -> None:
        for method in (Method(account.plugin or "", account.password), account.alternative):
            if method and method.plugin == self._spoken:
                if {*":\n\0"} & {*account.name, *method.password}:
                    raise Unsupported("PAM's file cannot hold a colon, a newline or a NUL")
                self._answers[account.name] = method.password, _service(account)
                self._write()
        super().put(account)

    def reset(self) -> None:
        self._answers.clear()
        super().reset()

    def _write(self) -> None:
        for name, answer in (_PASSWORDS, None), (_CONFIRMATIONS, CONFIRMATION):
            lines = (
                f"{user}:{answer or password}:{service}\n"
                for user, (password, service) in self._answers.items()
            )
            # In one step, since another scenario's login may be reading it.
            write_atomically(self._folder / name, lines)
