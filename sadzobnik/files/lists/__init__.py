"""Tables that people keep by hand: points, their readings and their events, under one set of titles."""
