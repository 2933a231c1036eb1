"""From features and targets to verdicts: the behave glue and the jobs that run it."""
