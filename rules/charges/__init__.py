"""Clauses that decide what an invoice charges."""
