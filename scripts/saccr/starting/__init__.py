"""What `saccr init` writes for a bank to start from: a draft mapping, or a template workbook."""
