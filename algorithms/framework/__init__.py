"""What every algorithm stands on: its form, its run, and its files."""
