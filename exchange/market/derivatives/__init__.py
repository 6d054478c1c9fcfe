"""The Montréal model: the policies that make the one book a future, an option or a strategy."""
