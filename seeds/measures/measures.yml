# YAML cannot call a macro; saccr_wants makes the same tests.
seeds:
  - name: saccr_measure_parameters
    description: >
      The numbers of CVA, leverage, large exposures and the size tests, laid out as saccr_parameters.
      An amount names its `currency`. `cva_transition_run_off` is the product of the two fixed factors
      of CVA Risk 7.2: (5 - t) / 5 x (1 - cap) / (1 - 0.5).
    config:
      enabled: >-
        {{ (var('saccr_cva', false) | string | lower in ('true', 't', 'yes', 'y', '1')
        or var('saccr_leverage', false) | string | lower in ('true', 't', 'yes', 'y', '1')
        or var('saccr_tier1', none) is not none or var('saccr_total_assets', none) is not none) | as_bool }}
      column_types:
        {regime: string, parameter: string, valid_from: date, value: double, currency: string, article: string,
         evidence: string}

  - name: saccr_cva_weights
    description: "The CVA risk weight by sector and credit quality step (Art. 384). The old method has one for all sectors."
    config:
      enabled: &wants_cva "{{ (var('saccr_cva', false) | string | lower in ('true', 't', 'yes', 'y', '1')) | as_bool }}"
      column_types:
        {regime: string, sector: string, step_1: double, step_2: double, step_3: double, step_4: double,
         step_5: double, step_6: double, unrated: double, article: string, evidence: string}

  - name: saccr_cva_exclusions
    description: >
      The business that bears no CVA capital (Art. 382): a role in clearing, `exchange_traded`, or a value of
      `cva_exemption`. One with `transition_ends` lapses after that day, and yields to the discount scalar.
      Its `treatment` is `exempt` if `capital_with_exempt` counts it, and otherwise `outside`.
    config:
      enabled: *wants_cva
      column_types:
        {regime: string, business: string, treatment: string, transition_ends: date, article: string, evidence: string}
