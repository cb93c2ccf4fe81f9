models:
  - name: saccr_factor_slopes
    description: >
      Each risk factor's net position, and the slope of its hedging set's add-on in that position
      (Art. 280a-280f).

  - name: saccr_set_slopes
    description: >
      The slope of each set's EAD in its market value and in its add-on, and the part that is due to
      no trade (Art. 274, 275, 278).
