"""Sorts a building's automatic columns into a few types, by deciding which of them share a section."""
