"""The stored backups of displays."""
