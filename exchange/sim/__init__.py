"""The other side of a trade: simulated participants, and history played again."""
