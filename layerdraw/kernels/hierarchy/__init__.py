"""Kernels of the hierarchy style."""
