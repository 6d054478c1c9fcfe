"""What a client can run into."""


class VenueError(Exception):
    """The venue cannot be reached, or turned something down. One line names the cause."""
