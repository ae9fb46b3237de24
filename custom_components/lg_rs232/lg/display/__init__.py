"""One set: its reads and writes, power, waking and detection."""
