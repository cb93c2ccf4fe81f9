"""Counterparty credit risk under SA-CCR. The rules are dbt models; this package runs them."""
