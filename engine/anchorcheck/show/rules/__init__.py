"""Views of a rule pack: its clauses, rules and readings, and what its tests and lint found."""
