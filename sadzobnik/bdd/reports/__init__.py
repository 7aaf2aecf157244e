"""Outcomes, coverage and the list of steps, for a reader."""
