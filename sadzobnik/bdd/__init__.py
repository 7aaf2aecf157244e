"""Scenarios in Gherkin. A host's pytest suite loads `sadzobnik.bdd.plugin`; the rest is ours."""
