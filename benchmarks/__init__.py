"""Measurements beside the peers, and checks against the public corpus."""
