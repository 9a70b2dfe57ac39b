"""A dossier that is being worked on: its facts as a plain tree, written as YAML, and the journal of its changes."""
