models:
  - name: saccr_book_fx_rates
    description: "One row per spot rate. Either direction against the reporting currency serves (Art. 279b(3)). A currency with no such rate is crossed through one other, with a warning."
    config: {meta: {table: fx_rates, key: [currency_from, currency_to], required: false}}
    columns:
      - name: currency_from
        description: "One unit of this currency buys `rate` of `currency_to`."
        config: {meta: {type: currency, required: true}}
      - name: currency_to
        description: "The currency that the rate is quoted in."
        config: {meta: {type: currency, required: true}}
      - name: rate
        description: "Above zero."
        config: {meta: {type: number, required: true, min: 1.0e-12, max: 1.0e+12}}
