"""A video wall: a grid of displays from any hubs, as one device."""
