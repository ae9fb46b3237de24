"""Problems, and the alerts about them."""
