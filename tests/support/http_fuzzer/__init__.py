"""HTTP requests that make no sense, sent to a real venue."""
