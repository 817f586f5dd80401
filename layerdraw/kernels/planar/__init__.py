"""Kernels of planarity tests and planar subgraphs."""
