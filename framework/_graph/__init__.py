"""The prepared graph, and the ways into it."""
