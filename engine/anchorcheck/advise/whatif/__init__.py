"""What follows if facts change: fixes, costs, sensitivity and sweeps."""
