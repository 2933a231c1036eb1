"""Connections, TLS, deadlines and the transcript, for any framed protocol."""
