"""Clauses that decide which contracts and requests are allowed."""
