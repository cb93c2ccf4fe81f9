"""Reads a folder of input files into SQL queries of a fixed schema."""

from saccr.reading.book import Book, InputQuery, open_book
from saccr.reading.options import ReadOptions

__all__ = ["Book", "InputQuery", "ReadOptions", "open_book"]
