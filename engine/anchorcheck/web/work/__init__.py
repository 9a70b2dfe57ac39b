"""Dossiers that can be edited: where each is kept, and the one way in which it changes."""
