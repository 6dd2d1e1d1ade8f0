"""The priority queues that hold the unnumbered vertices of a run."""
