"""Kernels of two-layer planarization."""
