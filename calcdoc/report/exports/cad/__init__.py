"""The schedule, sections, elevations and key plans as a DXF drawing. Importing any module here loads ezdxf."""
