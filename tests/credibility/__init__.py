"""Honest dossiers that must not be doubted, and spoilt ones that must not pass with a better passport."""
