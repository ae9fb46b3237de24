"""What to read next on a line."""
