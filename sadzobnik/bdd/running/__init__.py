"""Feature files read, and their scenarios run."""
