"""From quarter-hours and register states to readings."""
