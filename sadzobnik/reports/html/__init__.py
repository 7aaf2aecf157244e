"""The audit page: one HTML file that needs no script and no network."""
