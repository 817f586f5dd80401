"""GraphML, with the visuals of yEd and Gephi."""
