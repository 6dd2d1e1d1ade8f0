"""The prepared graphs, and the conversion of users' objects into them.

`libraries` picks the converter for an object. A converter numbers the vertices (`numbering`), reads
the weights that the `options` ask for, and hands both to `building`. That makes the `adjacency`
and the `numbers` which a `Graph` or a `Digraph` holds.
"""
