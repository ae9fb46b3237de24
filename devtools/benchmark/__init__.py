"""Measures a real Home Assistant against simulated displays at 9600 baud."""
