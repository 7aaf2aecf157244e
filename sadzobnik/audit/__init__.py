"""Records that carry their own inputs, and the checks that an auditor runs on them."""
