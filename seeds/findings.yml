seeds:
  - name: saccr_findings
    description: >
      Every finding that a run can make, and how to mend it. `always_stops` marks errors
      that stop a run under quarantine too, as nobody can tell which sets they touch.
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
