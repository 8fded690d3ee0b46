"""English: the words that are tokens, and other ways to say what the readers know."""

FUNCTIONS = {"ideal": "ideal", "sqrt": "sqrt"}
LABELS = {
    "answer": "answer ans result solution solutions",
    "quotient": "quotient",
    "remainder": "remainder rem",
}
SIGNS = {
    "mod": "mod modulo",
    "and": "and",
    "or": "or",
    "=": "is are equals",
    "∈": "in",
    "*": "times",
    "of": "of",
    "so": "so thus hence therefore then",
    "": "the their",
}

_FACTORED = "(?:factored|factori[sz]ed|reduced)(?: (?:any )?further)?"

PHRASES = {
    rf"(?:it )?(?:cannot|can not|can't) be {_FACTORED}": "is irreducible",
    "(?:it )?(?:does not|doesn't) (?:factor(?:i[sz]e)?|split)": "is irreducible",
    "not factor(?:i[sz])?able|unfactor(?:i[sz])?able": "irreducible",
    "already(?= (?:prime|irreducible))": "",
    "doesn't divide": "does not divide",
    "recurring|repeated|repeats|periodic": "repeating",
    "(?:as a )?check|verification|verify|indeed|proof": "because",
    r"quotient(?= [-(])": "quotient =",
    r"(?:(?<=[,;][ ])|(?<=and[ ]))remainder(?= [-(])": "remainder =",
}
