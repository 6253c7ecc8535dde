"""What the page can ask to have done."""
