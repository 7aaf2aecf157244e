"""An operator's invoice, held against the one that the rules give."""
