"""One display."""
