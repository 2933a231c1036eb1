"""Tests MapTool servers, and is one."""

from authspec.maptool.server.faults import ServerFault
from authspec.maptool.server.reference import ReferenceServer
from authspec.maptool.server.roster import write_accounts
from authspec.maptool.server.subject import MapToolServer, check_options
from authspec.protocols import ServerRole

ROLE = ServerRole(MapToolServer, ReferenceServer, ServerFault, write_accounts, check_options)
