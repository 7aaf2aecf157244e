"""Point files, levy files and rulebooks, read as people save them."""
