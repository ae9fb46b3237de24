"""Runs the command line for `python -m lg_rs232`."""

from .cli import main

if __name__ == "__main__":
    main()
