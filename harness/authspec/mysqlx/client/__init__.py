"""X Protocol clients under test, and our own."""

from authspec.mysqlx.client.faults import ClientFault
from authspec.mysqlx.client.reference import ReferenceClient
from authspec.mysqlx.client.subject import MysqlxClientSubject
from authspec.protocols import ClientRole

ROLE = ClientRole(MysqlxClientSubject, ReferenceClient, ClientFault)
