"""The protocol, through Home Assistant."""
