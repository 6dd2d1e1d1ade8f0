"""The engine. `calls` starts a `run`, whose `plan` comes from the `table` of queues and reaches."""
