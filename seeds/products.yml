seeds:
  - name: saccr_products
    description: >
      One row for each value of `trades.product`: its risk category, which side is long, and which of
      the trade's dates give S, E and M. A new product is a new row.
    config:
      column_types:
        product: string
        asset_class: string
        long_sides: string
        short_sides: string
        option_type: string
        is_on_price: boolean
        is_volatility: boolean
        takes_frequency: boolean
        start_from: string
        end_from: string
        maturity_from: string
        cash_maturity_from: string
        description: string
        article: string
    columns:
      - name: product
        description: "In small letters, with `_` between words."
      - name: long_sides
        description: "The values of `side`, apart by spaces, that gain when the risk driver rises. For an option: bought."
      - name: option_type
        description: "`call` or `put`; `stated` where the trade says which; blank for no option."
      - name: is_on_price
        description: "The option is on a price that falls as the risk driver rises, so its delta changes sign."
      - name: takes_frequency
        description: "`option_frequency_months` makes one option for each period."
      - name: start_from
        description: >
          Which term of the trade gives S: `start`, `end`, `maturity`, `option_expiry` or `today`.
          `a or b` takes the first that is given. A trade with neither is an error.
      - name: end_from
        description: "The same for E."
      - name: maturity_from
        description: "The same for M."
      - name: cash_maturity_from
        description: "The same for M where `is_cash_settled` is true. Blank: that flag changes nothing."
