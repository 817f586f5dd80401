"""GML, with the graphics and groups of yEd, Gephi and Cytoscape."""
