"""Bills a list of points of any length into one file of audit records."""
