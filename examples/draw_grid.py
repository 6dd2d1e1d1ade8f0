"""Draw the README's picture: `python examples/draw_grid.py docs/grid.png`."""

import sys
from pathlib import Path

from framework import draw, read
from searches import lex_bfs, lex_dfs, lex_down, lex_up

grid = read(Path(__file__).with_name("grid.txt"))
positions = {cell: (cell % 3, cell // 3) for cell in grid}
figure = draw(grid, [lex_bfs, lex_up, lex_dfs, lex_down], positions=positions, names=False)
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "grid.png")
