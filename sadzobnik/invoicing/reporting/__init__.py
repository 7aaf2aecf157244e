"""What an operator must report of a month or a year: VAT, energy, the levies, and the losses."""
