"""Clauses that test a rate after the year is over."""
