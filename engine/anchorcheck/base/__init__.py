"""What every step shares: places in files, problems, the two languages, units and numbers."""
