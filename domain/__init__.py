"""What things are: entities, value objects, and the questions they put to a decision."""
