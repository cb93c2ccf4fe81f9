"""Writes the pages and the picture of the manual that are made from the project."""
