"""`rules lint`: faults of a pack that show without any case."""
