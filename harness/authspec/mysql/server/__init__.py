"""What a classic server must do: the means to judge one, and our own."""

from authspec.mysql.server.faults import ServerFault
from authspec.mysql.server.reference import ReferenceServer
from authspec.mysql.server.subject import ServerSubject
from authspec.protocols import ServerRole

ROLE = ServerRole(open=ServerSubject, reference=ReferenceServer, faults=ServerFault)
