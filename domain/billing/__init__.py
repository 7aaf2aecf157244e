"""From a history and its readings to invoices and settlements."""
