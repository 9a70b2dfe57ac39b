"""Which test and specimen a file of curves belongs to, by its name. The words come from the pack and the case."""
