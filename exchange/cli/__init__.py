"""The `exchange` command. `app.py` assembles it from the subcommands in the other modules."""
