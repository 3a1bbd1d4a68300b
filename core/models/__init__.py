"""Variogram models: families, notation, files and evaluation."""
