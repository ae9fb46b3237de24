"""Tests in the newest Home Assistant, running in a process of its own."""
