"""What the displays work without: the cards and the blueprints."""
