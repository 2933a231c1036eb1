"""targets.yaml, and the ways to start what it describes."""
