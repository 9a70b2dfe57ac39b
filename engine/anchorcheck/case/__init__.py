"""A case: the facts of one dossier, validated against a pack, each with its origin."""
