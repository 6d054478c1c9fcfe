"""`exchange ctl`: the HTTP API from a terminal."""
