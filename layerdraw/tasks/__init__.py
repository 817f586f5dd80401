"""A public function each: read its input, solve, and draw the answer."""
