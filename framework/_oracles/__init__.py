"""Oracles: judges of orderings. Nothing here imports a container or the engine."""
