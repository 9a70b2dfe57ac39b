"""Entering a dossier on the page: which facts to ask for, and in what grids."""
