"""Runs a book into a result file: the settings, the UDFs, progress, and replacing the file."""
