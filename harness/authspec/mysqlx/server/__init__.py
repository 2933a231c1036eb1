"""X Protocol servers under test, and our own."""

from authspec.mysqlx.server.faults import ServerFault
from authspec.mysqlx.server.reference import MysqlxReference
from authspec.mysqlx.server.subject import MysqlxSubject
from authspec.protocols import ServerRole

ROLE = ServerRole(MysqlxSubject, MysqlxReference, ServerFault)
