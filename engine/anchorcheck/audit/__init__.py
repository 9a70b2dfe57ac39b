"""Checks on a pack itself: its examples, lint, mutants and clause map."""
