"""Shards and gateways as processes, on NATS JetStream. Each replicates its journal."""
