seeds:
  - name: saccr_findings
    description: "Every finding that a run can make, and how to mend it."
    config:
      column_types:
        code: string
        severity: string
        is_error_when_strict: boolean
        always_stops: boolean
        category: string
        regulatory_reference: string
        summary: string
        remedy: string
        regimes: string
        may_understate: boolean
        harmless_fields: string
        banner: string
        wording: string
    columns:
      - name: always_stops
        description: "The error stops a run under quarantine too, as nobody can tell which sets it touches."
      - name: regimes
        description: "The regimes under which the input is checked for this, apart by spaces. Blank: all."
      - name: may_understate
        description: "The finding can leave a figure too low. `saccr_fail_on: understated` refuses it."
      - name: harmless_fields
        description: "Columns, apart by spaces, on which this code cannot leave a figure too low."
      - name: banner
        description: "What the summary and the reports say of a finding that may understate."
      - name: wording
        description: >
          The message of a finding with no sentence of its own. `{found}` and `{expected}` stand for
          its values. Blank: the summary.

  - name: saccr_haircut_floors
    description: >
      The least haircut on financing to an unsupervised counterparty (CRE56.6). It moves no figure: a
      set below the floors draws CCR066.
    config:
      column_types:
        regime: string
        collateral_type: string
        years_over: double
        years_up_to: double
        haircut_floor: double
        article: string
        evidence: string
