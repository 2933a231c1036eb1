"""A classic server that is ready for scenarios."""

from contextlib import ExitStack
from copy import copy
from dataclasses import replace

from authspec.accounts.ledger import Ledger
from authspec.accounts.model import Account
from authspec.accounts.sharing import SharedStore
from authspec.accounts.sql.store import SqlStore
from authspec.core.errors import PeerSilent, Violation
from authspec.core.features import Features
from authspec.core.site import ServerSite
from authspec.core.transcript import Transcript
from authspec.core.trial import Subject
from authspec.mysql.judge_server import no_authentication
from authspec.mysql.judge_server.options import ScenarioOptions
from authspec.mysql.judge_server.outcomes import expect_ok
from authspec.mysql.judge_server.pacing import with_own_timeout
from authspec.mysql.judge_server.provisioning import provision
from authspec.mysql.judge_server.sanity import settled
from authspec.mysql.judge_server.survey import opened, take_survey, with_account_limits
from authspec.mysql.judge_server.trial import ServerTrial
from authspec.mysql.server import Server


class ServerSubject(Subject):
    def __init__(self, site: ServerSite) -> None:
        site = settled(with_own_timeout(no_authentication.as_stated(site)))
        self._survey = take_survey(site)
        self._site = site = with_account_limits(site, self._survey)
        self.version = self._survey.version
        with ExitStack() as stack:
            self._provisioning = provision(site, self._survey, stack)
            self._stack = stack.pop_all()
        self.remarks = self._provisioning.remarks
        if not site.access.has_accounts:
            self.remarks = [*self.remarks, no_authentication.REMARK]
        discovered = self._survey.features | self._provisioning.features
        self.features = Features(site.declared, discovered, site.endpoint.tls.out_of_reach)

    def trial(self, transcript: Transcript) -> ServerTrial:
        site, login = self._site, self._site.login
        existing = Account(login.user, login.password, self._survey.plugin)
        store, aliases = self._provisioning.store, self._provisioning.aliases
        ledger = Ledger(store, existing, site.access, self.features, aliases)
        trial = ServerTrial(
            transcript, self.features, ledger, site, self._survey, self._provisioning
        )
        if isinstance(site.reference, Server):
            trial.cleanup.callback(site.reference.listener.raise_bug)
        return trial

    def check(self) -> None:
        needs_tls = self._survey.needs_tls
        try:
            self._log_in(tls=needs_tls)
        except Violation as failure:
            # Some proxies can fill a flushed password cache only through TLS.
            if needs_tls or not self._provisioning.prefers_tls or isinstance(failure, PeerSilent):
                raise
            self._log_in(tls=True)

    def shared(self) -> Subject | None:
        if not isinstance(store := self._provisioning.store, SqlStore):
            return None
        shared = copy(self)
        shared._site = replace(self._site, is_shared=True)
        sharing = SharedStore(store, self._survey.plugin)
        shared._provisioning = replace(self._provisioning, store=sharing)
        shared._stack = ExitStack()
        shared._stack.callback(store.reset)
        return shared

    def close(self) -> None:
        self._stack.close()

    def _log_in(self, *, tls: bool) -> None:
        with opened(self._site, ScenarioOptions(tls=tls)) as client:
            expect_ok(client)
