"""Opening hours that follow their helpers."""
