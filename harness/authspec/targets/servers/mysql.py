"""Oracle's MySQL Server, with its classic and X ports."""

from collections.abc import Sequence

from authspec.core.tls_policy import TlsPolicy
from authspec.targets.install.installation import Installation
from authspec.targets.launch import Launch, StartedServer
from authspec.targets.servers.mysqld import Mysqld

# The data is thrown away, so nothing needs to reach the disk. Some releases lack a `loose` option.
_STORAGE = (
    "--innodb-buffer-pool-size=16M",
    "--loose-innodb-redo-log-capacity=8M",
    "--loose-innodb-log-file-size=4M",
    "--innodb-flush-log-at-trx-commit=0",
    "--innodb-flush-method=nosync",
    "--innodb-use-native-aio=0",
    "--innodb-doublewrite=0",
    "--skip-log-bin",
    "--secure-file-priv=NULL",
    "--auto-generate-certs=OFF",
)

# Of its performance schema, scenarios read only what tells of their own session.
_UNREAD = (
    *("accounts", "digests", "error", "hosts", "users", "events-statements-history"),
    *(f"events-{kind}-history-long" for kind in ("stages", "statements", "transactions", "waits")),
)

# Left as they are, these cost a third of the start, and the log's threads spin on a core.
_FRUGAL = (
    "--innodb-log-buffer-size=1M",
    "--loose-innodb-log-writer-threads=OFF",
    "--innodb-log-spin-cpu-pct-hwm=0",
    "--innodb-rollback-segments=1",
    "--innodb-buffer-pool-load-at-startup=OFF",
    "--loose-innodb-numa-interleave=OFF",
    "--performance-schema-max-memory-classes=0",
    *(f"--performance-schema-{table}-size=0" for table in _UNREAD),
)

# Newer releases hash a password twice as often, in each full authentication.
_FEWEST_ROUNDS = "--loose-caching-sha2-password-digest-rounds=5000"

# Offered every group, it asks for a second hello with P-384, which doubles a handshake's cost.
_QUICK_TLS = TlsPolicy(curve="prime256v1")


def start_mysql(
    root: Installation, plugins: Sequence[str], arguments: Sequence[str], launch: Launch
) -> StartedServer:
    server = Mysqld(
        root,
        root.program("mysqld"),
        (*_STORAGE, *_FRUGAL),
        initialise=["--initialize-insecure"],
        plugins=plugins,
        arguments=[_FEWEST_ROUNDS, *arguments],
        mysqlx=True,
        tls=_QUICK_TLS,
    )
    return server.start(launch)
