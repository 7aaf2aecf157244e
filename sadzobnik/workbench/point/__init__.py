"""One supply point, from a form and meter files to its invoices, advice and verdicts."""
