"""What is wrong with a display or its line."""
