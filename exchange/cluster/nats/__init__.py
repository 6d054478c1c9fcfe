"""NATS: its streams, its object store, and requests over it."""
