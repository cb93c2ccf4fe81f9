name: bank
version: "1.0.0"
profile: bank

flags:
  send_anonymous_usage_stats: false
  require_ref_searches_node_package_before_root: true

vars:
  saccr_tables:
    trades: ccr_trades
    netting_sets: ccr_netting_sets
    counterparties: ccr_counterparties
    fx_rates: ccr_fx_rates
  saccr_reporting_currency: USD
  saccr_regime: bcbs
