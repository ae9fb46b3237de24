"""Voice control that Home Assistant lacks: the source, and keys while not `playing`."""
