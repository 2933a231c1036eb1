"""How each server product is started from its unpacked packages."""
