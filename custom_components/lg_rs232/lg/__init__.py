"""LG's RS-232 protocol. Nothing in this package imports Home Assistant."""
