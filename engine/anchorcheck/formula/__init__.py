"""The expression language: its values, types, syntax tree, functions and notation. Knows no case."""
