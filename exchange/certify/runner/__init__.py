"""Plays one scenario, checks the messages that it causes, and cleans up after it."""
