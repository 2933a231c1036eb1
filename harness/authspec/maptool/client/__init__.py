"""Tests MapTool clients, and is one."""

from authspec.maptool.client.faults import ClientFault
from authspec.maptool.client.reference import ReferenceClient
from authspec.maptool.client.subject import open_client
from authspec.protocols import ClientRole

ROLE = ClientRole(open_client, ReferenceClient, ClientFault)
