"""The JSON format `layerdraw/1`."""
