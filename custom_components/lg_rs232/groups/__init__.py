"""Entities that stand for several displays: their base classes, and All displays."""
