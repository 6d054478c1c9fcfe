"""The ports of a gateway's process. Whoever comes to one is taken to the right node."""
