"""Holds what an issued passport shows against the passport that its case earns."""
