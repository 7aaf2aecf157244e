"""The kinds of rule that decisions are made of, and the rulebooks that give them their figures."""
