"""The language of certification scenarios and of scripts: it reads files into steps."""
