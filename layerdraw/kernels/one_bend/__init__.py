"""Kernels of the one-bend style."""
