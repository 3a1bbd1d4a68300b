"""Parameter groups, each declared and read in one place."""
