"""Kernels of the linear-ordering solver."""
