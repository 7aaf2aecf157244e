"""Quantities that know their unit and their origin, and the notes beside them."""
