"""One config entry: its line, devices, ports and repairs, and all displays by id."""
