"""Pages: the template environment and the report."""
