"""The terms of a contract through time, and the judging of a request."""
