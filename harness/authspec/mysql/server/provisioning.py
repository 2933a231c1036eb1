"""Where a run may make accounts, and with which plugins."""

from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path

from authspec.accounts.admin import AdminConnection
from authspec.accounts.disguise import random_password, unique_name
from authspec.accounts.file import FileStore
from authspec.accounts.model import Account, Store
from authspec.accounts.sql import SqlError, SqlStore
from authspec.errors import HarnessError, Unavailable, Unsupported, Violation
from authspec.mysql import plugins
from authspec.mysql.messages import Err
from authspec.mysql.server.kerberos import KerberosRealm
from authspec.mysql.server.manner import Manner
from authspec.mysql.server.realm import Realm
from authspec.mysql.server.reference import ReferenceServer
from authspec.mysql.server.reference.state import PLUGINS
from authspec.mysql.server.survey import Survey, visiting
from authspec.site import Credentials, ServerSite


@dataclass(frozen=True)
class Provisioning:
    #: Of an account that is made without naming a plugin.
    default_plugin: str
    store: Store | None = None
    features: set[str] = field(default_factory=set)
    realm: Realm | None = None


def provision(site: ServerSite, survey: Survey, stack: ExitStack) -> Provisioning:
    if isinstance(site.reference, ReferenceServer):
        state = site.reference.state
        return Provisioning(state.plugin, state.directory, {*PLUGINS, "alternatives"}, state.realm)
    if not site.access.admin:
        return Provisioning(survey.plugin)
    if site.access.owned and "accounts_file" in site.options:
        return Provisioning(survey.plugin, FileStore(Path(site.options["accounts_file"])))
    try:
        return _with_sql(site, survey, stack)
    except (HarnessError, Unsupported, Violation) as failure:
        cure = "" if site.access.owned else "; give an administrator, or leave out --admin"
        raise Unavailable(f"cannot make accounts as {site.login.user!r}: {failure}{cure}") from None


def _with_sql(site: ServerSite, survey: Survey, stack: ExitStack) -> Provisioning:
    endpoint, tls = site.admin_endpoint or site.endpoint, "tls" in survey.features
    admin = AdminConnection(endpoint, site.login, site.timeout, tls)
    stack.callback(admin.close)
    store = SqlStore(admin)
    stack.callback(store.reset)
    default = survey.plugin if site.access.owned else _try_account(site, survey, store, None)
    features = {default, *(store.plugins() or _plugins_by_trial(site, survey, store))} & {*PLUGINS}
    if store.dialect.has_alternatives:
        features.add("alternatives")
    # Principals have the Gherkin's names, which accounts have only on a server of our own.
    if "kerberos_config" in site.options and site.access.owned:
        return Provisioning(default, store, features, KerberosRealm(site.options))
    return Provisioning(default, store, features - {plugins.GSSAPI})


def _plugins_by_trial(site: ServerSite, survey: Survey, store: SqlStore) -> set[str]:
    """For a server that lists none."""
    found = set()
    for plugin in (plugins.NATIVE, plugins.CACHING_SHA2, plugins.SHA256):
        with suppress(SqlError, Unsupported, Violation):
            found.add(_try_account(site, survey, store, plugin))
    return found


def _try_account(site: ServerSite, survey: Survey, store: SqlStore, plugin: str | None) -> str:
    """Make an account, log in as it and drop it. Returns the plugin that it turned out to have."""
    login = Credentials(unique_name(""), random_password(""))
    try:
        store.put(Account(login.user, login.password, plugin))
        with visiting(site, Manner(tls="tls" in survey.features), login) as visit:
            if isinstance(verdict := visit.settle(), Err):
                raise Unsupported(
                    f"a new account for the host '%' is refused with ERR {verdict.code}, perhaps "
                    "because an anonymous account for this host comes before it"
                )
            return visit.probe.plugin
    finally:
        store.reset()
