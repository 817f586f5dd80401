"""Large planar subgraphs in which given cycles are empty faces that run clockwise."""
