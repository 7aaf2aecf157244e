"""From a file to the words and numbers of a decision, whatever its layout."""
