"""Run the four searches on the paper's grid, and have each oracle check the answer."""

import sys
from pathlib import Path

from framework import read
from searches import lex_bfs, lex_dfs, lex_down, lex_up

grid = read(Path(__file__).with_name("grid.txt"))
verdicts = []
for search in (lex_bfs, lex_up, lex_dfs, lex_down):
    order = search(grid)
    verdicts.append(search.verify(grid, order))
    print(f"{search.name:8}", *order, f" oracle: {verdicts[-1]}")
sys.exit(0 if all(verdicts) else 1)
