"""The fewest edges to remove so that the rest can be drawn with no crossing."""
