"""Accounts on MySQL-family servers, which the classic protocol and the X Protocol share."""
