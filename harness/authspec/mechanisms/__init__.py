"""Proofs and their checks: pure functions, no sockets."""
