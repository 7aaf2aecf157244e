"""The plain layout, read in blocks for a whole network."""
