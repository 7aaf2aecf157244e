"""A document as files and as text."""
