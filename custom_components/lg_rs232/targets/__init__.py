"""What a call reaches: All displays, groups, and calls that overlap."""
