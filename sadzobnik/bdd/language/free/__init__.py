"""Steps in the writer's own words and order. A step is understood whole or not at all."""
