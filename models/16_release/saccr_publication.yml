models:
  - name: saccr_publication
    description: >
      The one step that publishes a run, once all of it is built and its guard tests have passed.
      Its one row says how the run was made (Art. 273), and where each of its relations lies.
