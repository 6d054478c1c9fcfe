"""What must hold between the keys and tables of a configuration."""
