"""Scenarios in Gherkin. A host's pytest suite loads `sadzobnik.bdd.plugin`, and its editor uses `hosting`."""
