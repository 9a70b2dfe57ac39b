"""What `anchorcheck forecast` shows."""
