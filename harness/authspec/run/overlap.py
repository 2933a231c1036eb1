"""Plays side by side those of a server's scenarios that cannot disturb each other.

Only good news counts here. A scenario that fails, cannot be set up, waits out a timeout or turns
out to need the whole server is left to be played alone, so that no verdict depends on what ran
beside it. So is each one that a later sanity login has not vouched for.
"""

from __future__ import annotations

from collections.abc import Generator, Iterable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from functools import partial
from itertools import islice

from authspec.core.errors import NeedsWholeServer
from authspec.core.trial import Subject
from authspec.run import interrupts, vocabulary
from authspec.run.attempt import Attempt
from authspec.run.cases import Case
from authspec.run.session import Session

#: Enough to keep the processor busy while some wait, as for a refusal that a server delays.
_AT_ONCE = 8
#: Scenarios between two sanity logins, unless one gives cause sooner. Fewer are not worth it.
_BATCH = 20


def side_by_side(session: Session, cases: Iterable[Case]) -> Generator[Attempt, None, None]:
    """The attempts that stand. The other cases are for the caller to play."""
    subjects = session.shared_subjects()
    fit = [case for case in cases if case.protocol in subjects and _is_fit(session, case)]
    if len(fit) < _BATCH:
        return
    # MariaDB waits a second before it refuses one, which must not fall at the end.
    fit.sort(key=lambda case: "needs.change-user" not in case.tags)
    threads = ThreadPoolExecutor(_AT_ONCE)
    batch: list[Attempt] = []
    try:
        begun = (threads.submit(_attempt, session, subjects, case) for case in fit)
        for done, attempt in enumerate(_as_they_end(begun), 1):
            batch.append(attempt)
            if _gives_cause(attempt) or len(batch) == _BATCH or done == len(fit):
                if not session.serves({each.case.protocol for each in batch}):
                    break
                yield from (each for each in batch if each.holds_in_company)
                batch = []
    finally:
        with interrupts.held():
            threads.shutdown(cancel_futures=True)
    session.end_sharing(subjects.values(), stopped_serving=bool(batch))


def _as_they_end(begun: Iterator[Future[Attempt]]) -> Iterator[Attempt]:
    """Few are begun ahead, or finished ones would pile up with all their connections."""
    pending = set(islice(begun, 2 * _AT_ONCE))
    while pending:
        ended, pending = wait(pending, return_when=FIRST_COMPLETED)
        pending.update(islice(begun, len(ended)))
        yield from (each.result() for each in ended)


def _is_fit(session: Session, case: Case) -> bool:
    """We know nothing of what a user's own scenario does, and Ctrl-C would wait for a slow one."""
    may_kill = "disposable" in case.tags and not session.job.can_run_twice
    keeps_apart = "alone" in case.tags or "slow" in case.tags
    return case.is_shipped and not (may_kill or keeps_apart or session.listed(case))


def _attempt(session: Session, subjects: Mapping[str, Subject], case: Case) -> Attempt:
    """Without behave's runner, which is not made for threads and has only failures to tell."""
    attempt = Attempt(session, case, subjects[case.protocol])
    try:
        for step in case.steps:
            attempt.perform(step.text, partial(vocabulary.perform, step=step))
    finally:
        attempt.clean_up()
    return attempt


def _gives_cause(attempt: Attempt) -> bool:
    harmless = attempt.is_uneventful or isinstance(attempt.outcome, NeedsWholeServer)
    return not harmless or "disposable" in attempt.case.tags
