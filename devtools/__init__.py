"""Tools behind the scripts: a real Home Assistant, the demo and the benchmark."""
