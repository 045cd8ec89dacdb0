"""Lets `python -m filterproof` run the command line."""

from ._cli import main

main()
