"""The compiled reaches, which list the vertices that a step updates."""
