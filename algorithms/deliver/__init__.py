"""The toolbox's "0 Deliver": finished results, to print or to act on."""
