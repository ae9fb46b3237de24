"""The installed library and its command line. These run without Home Assistant."""
