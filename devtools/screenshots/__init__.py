"""Pictures of the cards and forms, taken from the demo in Chromium."""
