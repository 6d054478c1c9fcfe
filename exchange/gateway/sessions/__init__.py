"""Connections, logons and the sessions that they carry."""
