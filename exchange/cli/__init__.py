"""The `exchange` command: one module for each subcommand."""
