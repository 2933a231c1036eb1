"""The targets of a results file, and the runs that each comes from."""

from authspec.report.results import Results, RunRecord, TargetRecord


def runs_of(target: TargetRecord, results: Results) -> list[RunRecord]:
    return target.runs or [RunRecord(**results.model_dump(include=set(RunRecord.model_fields)))]


def targets_of(results: Results) -> dict[str, TargetRecord]:
    return {target.name: target for target in results.targets}
