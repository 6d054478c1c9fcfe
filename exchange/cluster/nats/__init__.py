"""How the cluster uses NATS: its streams, its object store, and requests and tunnels."""
