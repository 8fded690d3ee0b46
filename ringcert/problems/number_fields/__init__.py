"""Number fields."""
