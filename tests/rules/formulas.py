"""The law's closed formulas, on the standard library alone."""

from math import exp, log, sqrt
from statistics import NormalDist

normal = NormalDist().cdf
inverse_normal = NormalDist().inv_cdf


def duration(end, start=0):
    """Art. 279b(1)(a)."""
    return max((exp(-0.05 * start) - exp(-0.05 * end)) / 0.05, 10 / 250)


def call_delta(price, strike, volatility, expiry=1):
    """Art. 279a(1)(a), for a bought call. A bought put is this less one."""
    return normal((log(price / strike) + volatility**2 * expiry / 2) / (volatility * sqrt(expiry)))


def margined_factor(days):
    """Art. 279c(1)(b)."""
    return 1.5 * sqrt(days / 250)


def multiplier(surplus, addon):
    """Art. 278(3)."""
    if surplus >= 0 or addon == 0:
        return 1
    return 0.05 + 0.95 * exp(surplus / (1.9 * addon))


def irb_weight(pd, lgd, maturity, size_relief=0, correlation_scale=1):
    """Art. 153(1), before any scalar."""
    share = (1 - exp(-50 * pd)) / (1 - exp(-50))
    correlation = (0.12 * share + 0.24 * (1 - share) - size_relief) * correlation_scale
    slope = (0.11852 - 0.05478 * log(pd)) ** 2
    stressed = normal(
        (inverse_normal(pd) + sqrt(correlation) * inverse_normal(0.999)) / sqrt(1 - correlation)
    )
    return 12.5 * lgd * (stressed - pd) * (1 + (maturity - 2.5) * slope) / (1 - 1.5 * slope)
