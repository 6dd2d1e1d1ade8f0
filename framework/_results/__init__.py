"""What a user gets from a run: steps and traversals."""
