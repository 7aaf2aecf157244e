"""Days, checked values, errors and messages."""
