"""What the columns and the times of a meter table mean."""
