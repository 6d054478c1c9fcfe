"""The messages that only derivatives have: bulk quotes and trade reports."""
