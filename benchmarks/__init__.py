"""Measurements of speed and accuracy. They are not tests, and are not shipped."""
