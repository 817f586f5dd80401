"""Kernels of one-layer planarization."""
