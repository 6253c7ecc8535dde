"""Errors and the terminal's lines in Arabic. The source words them in English, and a catalogue is keyed by that."""
