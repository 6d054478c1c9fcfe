"""What can go wrong with a data folder. Each message is one line that names the cause."""


class DataError(Exception):
    """The data folder cannot be used as it is."""


class Unusable(DataError):
    """The folder cannot be created, written to or locked."""


class Damaged(DataError):
    def __init__(self, file: str, offset: int, problem: str) -> None:
        super().__init__(f"{file} is damaged at offset {offset}: {problem}")


class Archived(DataError):
    """The requested position lies in a segment that has been moved away."""
