"""Deciding which rules are ready and applicable. Only small integers reach a matcher."""
