"""From a folder and what was issued to the documents that are due. Nothing here writes."""
