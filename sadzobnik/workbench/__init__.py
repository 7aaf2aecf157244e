"""The product in a browser, for one user and one folder. `sadzobnik open` starts it."""
