"""Bad lines and gateways."""
