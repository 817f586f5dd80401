"""Cycle removal and rank assignment."""
