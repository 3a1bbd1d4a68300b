"""The Processing algorithms: one to a file. The sub-packages hold what they share."""
