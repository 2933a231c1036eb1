"""Servers in containers, through the Docker SDK, which is slow to import: do so on demand."""
