"""A review on the page: its files, what is dropped on it, and what is decided."""
