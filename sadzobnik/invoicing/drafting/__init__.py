"""What a run issues: `slots` says what is due, `standing` what is held, and `balance` subtracts."""
