"""Writes the returns for a bank to merge into what it files."""
