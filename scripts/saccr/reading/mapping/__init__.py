"""The mapping file: how a bank's own files, headings, codes and units become the input tables."""
