"""From the data of a rulebook to a decision and its rules."""
