"""The tap sits between a broker and the venue, logs their messages and checks each one."""
