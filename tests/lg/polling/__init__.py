"""What is read, and when."""
