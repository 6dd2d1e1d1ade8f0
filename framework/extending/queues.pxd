# header only
from framework._native.tournament cimport Tournament
