"""Serves a gateway process's ports, and routes each connection or request to the right node."""
