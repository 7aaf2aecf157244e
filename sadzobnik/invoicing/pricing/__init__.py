"""What the folder alone says is due: `slots` gives the days, and `parts` their amounts."""
