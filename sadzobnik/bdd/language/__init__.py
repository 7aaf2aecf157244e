"""From the text of a step to its phrase and its values."""
