"""Hunt every known function of whole libraries, and report each distinct fault once.

`subjects` says what is hunted, `audit` shares that out among workers, in which `examining` hunts
one function at a time and `reproducing` makes sure of each fault. `folder` keeps the results.
"""
