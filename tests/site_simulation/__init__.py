"""A shop and a video wall, left alone through seeded weeks of trouble.

`events` says what happens, `hardware` and `server` are what it happens to, and
`simulation` runs them. `oracle` holds four invariants throughout:

1. Within 30 s of being reachable, a display is as its hours call for, unless a person
   chose otherwise.
2. Within 2 minutes, whatever is wrong has been reported, once.
3. Nothing is reported while nothing is wrong.
4. No timer, layout or backup is lost.

Nothing here imports the integration. Whatever the oracle accepts either way is listed
in `allowances`.

    scripts/test tests/site_simulation --site-seeds 1-21 --site-weeks 25
"""
