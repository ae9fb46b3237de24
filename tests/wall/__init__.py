"""Walls as devices."""
