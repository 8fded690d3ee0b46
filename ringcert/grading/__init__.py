"""`ringcert assign` and `grade`. The commands and their files are public; these modules are not.

An assignment passes through setting/. A sheet of answers passes through sheets/, responses,
verdicts, marking and output. Both end in pages/.
"""
