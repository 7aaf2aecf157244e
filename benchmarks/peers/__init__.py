"""The same X2 charges, modelled in other engines."""
