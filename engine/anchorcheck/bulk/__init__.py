"""Checking many cases at once."""
