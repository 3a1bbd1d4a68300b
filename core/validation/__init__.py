"""Cross-validation and the simple methods that kriging is compared with."""
