"""One scenario against a classic server: its accounts, its connections, the client's moves."""

import ssl
from collections.abc import Collection, Mapping
from functools import partial

from authspec.accounts.ledger import Ledger
from authspec.accounts.model import CONFIRMATION
from authspec.core.errors import HarnessError, TlsFailed, Unsupported
from authspec.core.features import Features
from authspec.core.pki import Certificate
from authspec.core.site import NO_SOCKET, Credentials, ServerSite
from authspec.core.transcript import Transcript
from authspec.judge.entry import EntryTrial
from authspec.judge.leftovers import Held
from authspec.judge.tls_trial import TlsTrial
from authspec.mysql import plugins
from authspec.mysql.codec.flags import Capability, agreed, without
from authspec.mysql.codec.replies import Err, PluginData
from authspec.mysql.judge_server import outcomes
from authspec.mysql.judge_server.connection import Connection
from authspec.mysql.judge_server.options import Identity, ScenarioOptions
from authspec.mysql.judge_server.provisioning import Provisioning
from authspec.mysql.judge_server.survey import FLAG_FEATURES, Survey, first_value, opened
from authspec.wire.guard import ONLY_IN_TLS

#: Has a Kerberos ticket, and no account: a wrong password's counterpart.
_STRANGER = "carol"


class ServerTrial(TlsTrial, EntryTrial):
    protocol, role = "mysql", "server"

    def __init__(
        self,
        transcript: Transcript,
        features: Features,
        ledger: Ledger,
        site: ServerSite,
        survey: Survey,
        provisioning: Provisioning,
    ) -> None:
        super().__init__(transcript, features, ledger)
        self.site = site
        self.survey = survey
        self._needs_tls = survey.needs_tls and not provisioning.goes_bare
        self._usually_tls = self._needs_tls or provisioning.prefers_tls
        self.options = ScenarioOptions(tls=self._usually_tls)
        self.connections: list[Connection] = []
        #: The changes of user that one step tried side by side, each with its row of the table.
        self.changes: list[tuple[Mapping[str, str], Connection]] = []
        #: The name of the path that the latest login took, and what its session was given.
        self.path = ""
        self.held: Held | None = None
        self._provisioning = provisioning

    @property
    def connection(self) -> Connection:
        """The latest connection."""
        if not self.connections:
            raise HarnessError("the client has not connected yet")
        return self.connections[-1]

    @property
    def account_plugin(self) -> str:
        """That of the latest account."""
        return self.ledger.get().plugin or self._provisioning.default_plugin

    @property
    def other_plugin(self) -> str:
        return plugins.CACHING_SHA2 if self.account_plugin == plugins.NATIVE else plugins.NATIVE

    def add_account(
        self, name: str, password: str | None = None, mechanism: str | None = None
    ) -> None:
        # A server under development often has just one account, without a password.
        if password is None and mechanism is None:
            self.ledger.add_any(name)
        else:
            super().add_account(name, password, mechanism)

    def establish_tls(self) -> None:
        self.features.require("tls")
        self.options.tls = True

    def connect_with_tls(self, context: ssl.SSLContext) -> ssl.SSLObject:
        self.establish_tls()
        self.options.tls_context = context
        self.connect()
        client = self.fresh_connection()
        client.spoiled = True
        client.negotiate()
        client.spoiled = False
        assert client.channel.tls
        return client.channel.tls

    def require_trust(self) -> None:
        self.features.require("client-certificate")

    def present(self, certificate: Certificate, *, flawed: bool) -> None:
        self.establish_tls()
        self.options.certificate = certificate

    def forgo_tls(self) -> None:
        if self._needs_tls:
            if self.site.endpoint.tls.required and not self._provisioning.store:
                raise Unsupported(ONLY_IN_TLS)
            raise Unsupported("the given account cannot log in without TLS")
        self.options.tls = False

    def use_rsa(self) -> None:
        self.features.require("rsa")
        self.forgo_tls()

    def fetch_server_key(self) -> None:
        self.use_rsa()
        client = self.open(self.ledger.wrong_credentials(), self.account_plugin)
        client.follow()
        keys = [r.data for r in client.replies if isinstance(r, PluginData) and len(r.data) > 1]
        if not keys:
            raise Unsupported("the server does not hand out its public key")
        self.options.server_key = keys[-1]

    def use_socket(self) -> None:
        if not self.site.endpoint.socket:
            self.features.lacking("unix-socket", NO_SOCKET)
        self.options.unix, self.options.tls = True, False

    def require_mechanism(self, mechanism: str) -> None:
        self.features.require(mechanism)

    def connect(self) -> Connection:
        client = Connection(self.site, self.transcript, self.options)
        if self._provisioning.store:
            client.guard.admit_all_but(self.site.login)
        client.asks_who = "sql-current-user" in self.features
        self.connections.append(client)
        self.cleanup.callback(client.leave)
        return client

    def fresh_connection(self) -> Connection:
        """A connection on which we have said nothing yet, to a server that offers what we need."""
        client = (
            self.connection if self.connections and self.connection.is_fresh else self.connect()
        )
        self._require_offer(client, self.options.sets)
        if self.options.tls:
            self._require_offer(client, Capability.SSL)
        return client

    def require_plugin_names(self, client: Connection, plugin: str | None) -> None:
        """Without PLUGIN_AUTH, a client has no way to say that its proof is not a native one."""
        if plugin and plugin != plugins.NATIVE:
            self._require_offer(client, Capability.PLUGIN_AUTH)

    def _require_offer(self, client: Connection, wanted: Capability) -> None:
        offered = client.greeting.capabilities
        for flag in without(wanted, agreed(offered, offered)):
            feature = FLAG_FEATURES.get(flag, str(flag.name))
            self.features.lacking(feature, f"the greeting does not offer {flag.name}")

    def open(self, login: Credentials, plugin: str | None = None) -> Connection:
        """Send a handshake response."""
        identity, client = self.identity(login), self.fresh_connection()
        self.require_plugin_names(client, plugin)
        self.options.without_certificate = self.tests_certificates
        try:
            client.open(identity, None if plugin == plugins.UNIX_SOCKET else plugin)
        except TlsFailed:
            stream = client.channel.stream
            if self.options.clears and stream.instead_of_tls:
                # The flags of the SSLRequest may be enough for a verdict, which the next read gets.
                stream.buffer += stream.instead_of_tls
            elif self.options.certificate:
                # This is how TLS 1.2 refuses a certificate. The next read finds a close.
                client.channel.peer_closed = True
            else:
                raise
        return client

    def authenticate(
        self, mechanism: str | None = None, user: str | None = None, password: str | None = None
    ) -> None:
        self.log_in(self.ledger.credentials(user, password), mechanism)

    def authenticate_anew(self) -> None:
        self.connect()  # We have said nothing on one that was turned away, yet it is of no use.
        self.authenticate()

    def authenticate_wrongly(self, mechanism: str | None = None, user: str | None = None) -> None:
        self.log_in(self.ledger.wrong_credentials(user), mechanism)

    def log_in(self, login: Credentials, plugin: str | None = None) -> None:
        """How it ended is for a later step to judge."""
        outcomes.follow(self.open(login, plugin))

    def log_in_once(self, login: Credentials) -> None:
        """An ordinary login, which prepares the scenario and is not its subject."""
        tls = self._usually_tls or (login == self.site.login and self.survey.needs_tls)
        chosen, self.options = self.options, ScenarioOptions(tls=tls)
        client = self.open(login)
        self.expect_success()
        client.leave()
        self.options = chosen

    def require_one_round_trip(self) -> None:
        """The first login may have to fill a cache."""
        for _ in range(2):
            self.log_in_once(self.ledger.credentials())
            if self.transcript.round_trips() == 1:
                return
        raise Unsupported("the account's login takes more than one round trip")

    def identity(self, login: Credentials) -> Identity:
        account = self.ledger.playing(login.user)
        if login != self.site.login and not self.ledger.is_own(login.user):
            self.site.require_whole_server()
        answers = [factor.password.encode() for factor in account.factors] if account else []
        if account and account.confirms:
            answers.insert(0, CONFIRMATION.encode())
        chosen, realm = self.options.answers, self._provisioning.realm
        ticket = None
        if account and account.plugin == plugins.GSSAPI:
            if realm is None:
                raise Unsupported("the run has no Kerberos realm that the server trusts")
            principal = account.name if login.password == account.password else _STRANGER
            ticket = partial(realm.initiate, principal, mutual=self.options.mutual)
        return Identity(
            login.password.encode(),
            tuple(chosen.get(place, answer) for place, answer in enumerate(answers)),
            ticket,
            user=login.user,
            forgery=self.options.forgery,
            private=self._provisioning.store is None
            or login == self.site.login
            or self.site.has_lasting_accounts,
        )

    def error_for(self, statement: str) -> int | None:
        outcomes.expect_ok(self.connection)
        answer = self.connection.query(statement.encode())
        return answer.code if isinstance(answer, Err) else None

    def seen_as(self, site: ServerSite) -> str:
        with opened(site, ScenarioOptions(tls=self._usually_tls)) as client:
            outcomes.expect_ok(client)
            return (first_value(client.query(b"SELECT USER()")) or b"").decode(errors="replace")

    def expect_success(self) -> None:
        outcomes.expect_success(self.connection)

    def got_anonymous_account(self, client: Connection) -> bool:
        """Somebody's own server may have one on purpose."""
        return not self.site.access.owned and client.asks_who and outcomes.is_anonymous(client)

    def expect_refusal(self, codes: Collection[str] = ()) -> None:
        if self.got_anonymous_account(self.connection):
            raise Unsupported("the server has an anonymous account, which unknown users get")
        outcomes.follow(self.connection)
        if self.connection.plugin.name == plugins.GSSAPI and self.connection.secrets.ticket is None:
            # MariaDB has treated an unknown user like a Kerberos account, and we had no token.
            codes = ()
        outcomes.expect_refusal(self.connection, codes)

    def expect_close(self) -> None:
        outcomes.expect_close(self.connection)

    def expect_round_trips(self, allowed: Collection[int]) -> None:
        self.ledger.require_one_handshake()
        self.connection.follow()
        super().expect_round_trips(allowed)
