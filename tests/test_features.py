"""Every scenario under features/, through the plugin that a host's suite would load."""

from sadzobnik.bdd.plugin import scenarios

scenarios("../features")
