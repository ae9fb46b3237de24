"""Voice control that Home Assistant lacks: sources, channels, levels and keys.

This is an extra. `extras` imports it late, and nothing that the displays need may.
"""
