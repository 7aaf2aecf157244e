"""The model of points, contracts and invoices, and what it needs a decision to answer."""
