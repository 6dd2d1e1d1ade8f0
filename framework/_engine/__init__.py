"""The engine: the one loop, and the compiled queues and reaches that it drives."""
