"""The kriging system and its two solvers."""
