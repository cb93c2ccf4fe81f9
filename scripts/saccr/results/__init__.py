"""Opens result files, and summarises, exports and compares them."""
