"""Speaks FIX to members: turns their messages into commands, and events into messages."""
