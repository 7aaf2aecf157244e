"""What the decisions say: one small class per kind of clause, and the rulebooks that pick them."""
