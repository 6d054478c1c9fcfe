"""The matching core: a pure function from timed commands to events."""
