"""What the operator can do to a running venue. The caller commits afterwards."""
