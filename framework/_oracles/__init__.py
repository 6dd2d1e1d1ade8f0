"""Oracles, which check orderings. They import nothing from the engine or the containers."""
