"""The format of each file in a pack's extras/. Only the commands that need one read it, so a check pays nothing."""
