"""Explanations in words: `opening.Opening` for the sentences, `text` and `result` for the command's two formats."""
