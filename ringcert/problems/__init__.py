"""A folder for each family of problems, with a record for each problem.

`record.py` says what a record holds, and `catalogue.py` finds one by its name or kind.
"""
