"""What a process does while it leads a node."""
