"""Changes of several steps, or of several displays."""
