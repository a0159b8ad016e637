"""Hunt every known function of whole libraries, and report each distinct fault once.

`subjects` says what is hunted and `budget` for how long. `audit` shares that out among workers, in
which `examining` hunts one function at a time on instances from the `stock`, and `reproducing`
makes sure of each fault. `folder` keeps the results, with their `reviews`.
"""
