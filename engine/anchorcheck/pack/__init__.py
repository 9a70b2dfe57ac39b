"""Rule packs: their file format, and loading them into checked, ordered rules."""
