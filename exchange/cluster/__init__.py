"""Runs shards and gateways as separate processes, which replicate their journals over NATS."""
