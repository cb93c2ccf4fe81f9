models:
  - name: saccr_limit_exposures
    description: "One row per exposure: its group, and any exemption from the limit (Art. 390, 400)."

  - name: saccr_limit_groups
    description: "One row per group of connected clients: its exposure, limit and verdict (Art. 392, 395)."
