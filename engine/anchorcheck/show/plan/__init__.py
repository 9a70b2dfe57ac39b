"""The plan of tests as text, JSON, a page and a table."""
