"""The operator’s folder, read and checked."""
