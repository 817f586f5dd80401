"""Points, Bézier curves and outlines. Units are points, and y grows downward."""

POINTS_PER_INCH = 72

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, top, right, bottom."""
