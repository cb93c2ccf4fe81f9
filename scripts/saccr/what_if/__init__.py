"""The change that new trades would make, from the counterparties that they touch alone."""

from saccr.what_if.change import Change, what_if

__all__ = ["Change", "what_if"]
