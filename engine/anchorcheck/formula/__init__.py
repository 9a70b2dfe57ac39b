"""The expression language and its general functions. Knows no pack."""
