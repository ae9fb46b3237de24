"""Tests of the integration, through Home Assistant and against the simulator."""
