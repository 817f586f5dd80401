"""Coordinate assignment."""
