"""What a run issues: `standing` says what the documents hold, and `balance` takes that from what is due."""
