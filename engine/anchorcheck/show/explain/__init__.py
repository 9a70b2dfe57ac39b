"""Explanations in words: `lead.Lead` for the sentences, `text` and `result` for the command's two formats."""
