"""Files as people save them, turned into trees, tables and curves. Knows no pack."""
