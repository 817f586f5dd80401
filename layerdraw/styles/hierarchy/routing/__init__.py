"""Edge routing."""
