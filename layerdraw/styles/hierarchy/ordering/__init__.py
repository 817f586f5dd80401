"""Crossing reduction."""
