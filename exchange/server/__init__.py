"""The asyncio shell: sockets, the timer and signals around a `Venue`."""
