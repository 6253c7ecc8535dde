"""Puts columns and storeys through the rules for earthquakes. Only a project with `seismic` uses it."""
