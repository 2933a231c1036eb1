"""Libraries that are slow to import, and that most runs of one scenario never use."""

from typing import TYPE_CHECKING

from authspec.core.lazy import LazyModule

if TYPE_CHECKING:
    import pymysql
    import trustme
    from cryptography import x509
    from nacl import bindings as sodium
else:
    pymysql = LazyModule("pymysql")
    trustme = LazyModule("trustme")
    x509 = LazyModule("cryptography.x509")
    sodium = LazyModule("nacl.bindings")

__all__ = ["pymysql", "sodium", "trustme", "x509"]
