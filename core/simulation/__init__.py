"""Gaussian simulation, and the distribution of values over blocks."""
