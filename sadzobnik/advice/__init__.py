"""The cheapest contract that the rules allow, found by putting requests and invoices to them."""

from .advice import Advice, advise

__all__ = ["Advice", "advise"]
