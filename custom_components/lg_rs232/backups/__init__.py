"""The backups of displays: their store, their sensor, restoring, and new panels."""
