"""How each system's sessions look, and how its statements change what names mean."""

from typing import NamedTuple

_NAME = r"\b[^\W0-9]\w*+"
_NAMES = rf"{_NAME}(?:\s*+,\s*+{_NAME}){{0,50}}"
_INDEX = r"(?:\[[^=\n]{0,200}\])"
_PARAMETERS = r"\([^()\n]{0,200}\)"


class Style(NamedTuple):
    """All but the last four are regular expressions.

    Every name in a match of `assigns` may be changed by the statement, unless it is in a match of
    `local`.
    """

    prompt: str  # with any margin before it
    more: str  # starts a line that continues a command
    stop: str  # finds a line that is no part of an output
    resumes: str  # starts a line that goes on with an output after a blank one
    comment: str
    string: str
    end: str  # of a statement
    silent_end: str
    assignment: str  # the sign
    assigns: str
    local: str
    compound: str  # finds control flow, whose parts are not followed
    definition: str  # finds a function that may assign to a name whenever it is called
    loads: str  # finds a command that may have changed any name
    history: str  # the name of the last result
    free_letters: str = ""  # that are variables without being declared
    package: str = ""  # from which its functions are imported
    settings: tuple[str, ...] = ()  # names whose values change what its functions answer


_NEVER = "(?!)"
_DOCUMENT = r"```|@eprog|@end |\]\]>|</Example>|\\end\{"

_PYTHON = Style(
    prompt=r"\s*+(?:>>>|In \[\d+\]:)(?: |$)",
    more=r"\s*+\.\.\.:?(?: |$)",
    stop=rf"\"\"\"|'''|{_DOCUMENT}",
    resumes="During handling of|The above exception|Traceback",
    comment=r"#.*",
    string=r"\"[^\"\n]*+\"|'[^'\n]*+'",
    end=r"[;\n]",
    silent_end=_NEVER,
    assignment="=",
    assigns=(
        r"(?m)^[^=(\n]*+(?:\([^=()\n]*+\)[^=(\n]*+)?(?<![<>!])=(?!=)"
        rf"|^\s*+for\b.*? in |\b(?:as|def|class) +{_NAME}|\b(?:del|import) .*|{_NAME} *+:="
    ),
    local=_NEVER,
    compound=r"(?m)^\s*+(?:for|while|if|def|class|with|try|del|@\w+)\b",
    definition=r"\bglobal\b",
    loads=r"\b(?:exec|load|attach|reset|restore|globals|inject_\w+|preparser)\(|^%(?:run|load)",
    history="_",
)

STYLES = {
    "pari": Style(
        prompt=r"\s*+(?:\?|(?:\([0-9:]+\) )?gp ?>|break(?:\[\d+\])?>)(?: |$)",
        more=_NEVER,
        stop=_DOCUMENT,
        resumes=r"\[",  # a matrix's next row
        comment=r"\\\\.*|/\*(?s:.*?)(?:\*/|\Z)",
        string=r'"[^"\n]*+"',
        end=";",
        silent_end=";",
        assignment="=",
        assigns=(
            rf"{_NAME}{_INDEX}?\s*+(?:(?:[-+*/%\\]|\\/|<<|>>)?=(?!=)|\+\+|--)|(?<!&)[&~]\s*+{_NAME}"
            rf"|\[\s*+{_NAMES}\s*+\]\s*+=(?!=)|{_NAME}(?={_PARAMETERS}\s*+=(?!=))"
            rf"|(?<=kill\(){_NAME}"
        ),
        local=rf"\b(?:my|local){_PARAMETERS}|\b(?:for|sum|prod|solve|int|plot)\w*+\(\s*+{_NAME}",
        compound=rf"^\s*+{_NAME}{_PARAMETERS}\s*+=(?!=)|->",
        definition=rf"{_NAME}{_PARAMETERS}\s*+=(?!=)|->",
        loads=r"^\s*+\\r|\b(?:read|eval|extern)\(",
        history="%",
        free_letters="[A-Za-z][0-9]*",
    ),
    "sympy": _PYTHON._replace(free_letters="[xyzt]", package="sympy"),
    "flint": _PYTHON._replace(package="flint"),
    "maxima": Style(
        prompt=r"\s*+\(%i\d+\)\s?",
        more=_NEVER,
        stop=_DOCUMENT,
        resumes="",
        comment=r"/\*(?s:.*?)(?:\*/|\Z)",
        string=r'"[^"\n]*+"',
        end="[;$]",
        silent_end="[$]",
        assignment=":",
        assigns=(
            rf"{_NAME}{_INDEX}?\s*+:(?!=)|\[\s*+{_NAMES}\s*+\]\s*+:|{_NAME}(?={_PARAMETERS}\s*+:+=)"
            rf"|(?<=define\(){_NAME}|\b(?:kill|remvalue|reset){_PARAMETERS}"
        ),
        local=rf"\bblock\(\s*+{_INDEX}|,\s*+modulus\b|\bfor\s+{_NAME}",
        compound=r":=|\b(?:do|then)\b",
        definition=r":=|\b(?:lambda|define)\(",
        loads=r"\b(?:batch|batchload|loadfile|eval_string)\(|\bload\([^()]*[./]|::",
        history="%",
        free_letters="[A-Za-z][0-9]*",
        settings=(
            *("ibase", "obase", "simp", "factors_only", "dontfactor", "intfaclim", "gcd"),
            *("poly_monomial_order", "poly_coefficient_ring", "matrix_element_mult"),
        ),
    ),
    "gap": Style(
        prompt=r"[\s#]*+(?:gap|brk(?:_\d+)?)>(?: |$)",
        more=r"[\s#]*+>(?: |$)",
        stop=rf"^#(?![IW] )|{_DOCUMENT}",
        resumes=_NEVER,
        comment=r"#.*",
        string=r'"[^"\n]*+"',
        end=";;?",
        silent_end=";;",
        assignment=":=",
        assigns=(
            rf"{_NAME}(?:[\[{{.!][^:;\n]{{0,200}})?\s*+:="
            rf"|(?<=for ){_NAME}|(?<=Unbind\(){_NAME}"
        ),
        local=r"\blocal\s[^;]{0,500}",
        compound=r"\b(?:function|do|then|repeat)\b",
        definition=r"\bfunction\b",
        loads=r"\b(?:Read|Reread|AssignGeneratorVariables|EvalString)\(",
        history="last",
    ),
    "sage": _PYTHON._replace(
        prompt=r"\s*+sage:(?: |$)", more=r"\s*+\.\.\.\.:(?: |$)", free_letters="x", package="sage"
    ),
}
