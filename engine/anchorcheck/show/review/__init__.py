"""What a review says: remarks, requests, changes and the conclusion."""
