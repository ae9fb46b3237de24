"""One connection, and one exchange at a time on it."""
