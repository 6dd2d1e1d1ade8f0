"""Containers: the priority queues that a search may use."""
