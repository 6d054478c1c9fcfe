"""The state that survives a restart, and the one way that it changes."""
