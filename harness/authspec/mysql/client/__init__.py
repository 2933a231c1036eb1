"""Classic clients: we play the server, and judge what the driver sends and reports."""

from authspec.mysql.client.faults import ClientFault
from authspec.mysql.client.reference import ReferenceClient
from authspec.mysql.client.subject import MysqlClientSubject
from authspec.protocols import ClientRole

ROLE = ClientRole(open=MysqlClientSubject, reference=ReferenceClient, faults=ClientFault)
