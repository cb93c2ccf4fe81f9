name: bank
version: "1.0.0"
profile: bank

flags:
  send_anonymous_usage_stats: false

vars:
  saccr_tables:
    trades: ccr_trades
    netting_sets: ccr_netting_sets
    counterparties: ccr_counterparties
    fx_rates: ccr_fx_rates
  saccr_reporting_currency: USD
  saccr_regime: bcbs
