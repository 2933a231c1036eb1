"""The login handshake of MapTool, the virtual tabletop, from release 1.10.0 to 1.15.2."""
