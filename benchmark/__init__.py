"""Times saccr and a peer engine on a generated dealer's book. Not part of the installed package."""
