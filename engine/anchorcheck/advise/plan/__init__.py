"""Which tests to run, in what order and at what cost."""
