"""How each system is started and spoken to. Its commands are in `systems/calls/`."""

import sys
from typing import NamedTuple


class Console(NamedTuple):
    start: tuple[str, ...]
    setup: str
    version: str
    show: str  # a statement that prints the value of {}
    say: str  # a statement that prints the word {}


_INTERACTIVE = ("-u", "-q", "-i")
_NO_PROMPTS = "import sys; sys.ps1 = sys.ps2 = ''; import warnings; warnings.simplefilter('ignore')"

# passagemath comes in parts, and has `sage.all` only when all of them are installed.
_SAGE_PARTS = [
    "sage.all",
    *[f"passagemath_{part}" for part in ("flint", "modules", "schemes", "singular")],
]

CONSOLES = {
    "pari": Console(
        ("gp", "-q", "-f", "-D", "breakloop=0", "-D", "debugmem=0", "-D", "parisizemax=1G"),
        setup="",
        version='strjoin(version()[1..3], ".")',
        show="print({})",
        say='print("{}")',
    ),
    "sympy": Console(
        (sys.executable, *_INTERACTIVE),
        setup=f"""{_NO_PROMPTS}
import sympy; from sympy import *; x, y = symbols('x y')
from sympy.matrices.normalforms import hermite_normal_form, smith_normal_form
from sympy.ntheory.modular import crt
from sympy.ntheory.residue_ntheory import linear_congruence, polynomial_congruence
from sympy.solvers.diophantine.diophantine import diop_DN""",
        version="sympy.__version__",
        show="print({})",
        say="print('{}')",
    ),
    "flint": Console(
        (sys.executable, *_INTERACTIVE),
        setup=f"""{_NO_PROMPTS}
import flint; from flint import *; x, y = fmpz_mpoly_ctx.get(('x', 'y')).gens()""",
        version="flint.__version__",
        show="print({})",
        say="print('{}')",
    ),
    "maxima": Console(
        ("maxima", "--very-quiet"),
        setup="""display2d: false$
for name in ["functs", "grobner"] do if file_search(name) # false then load(name)$""",
        version="build_info()@version",
        show="{};",
        say='print("{}")$',
    ),
    "gap": Console(
        ("gap", "-q", "-r", "-T"),
        setup='x := Indeterminate(Rationals, "x");; y := Indeterminate(Rationals, "y");;',
        version="GAPInfo.Version",
        show='Print({}, "\\n");',
        say='Print("{}\\n");',
    ),
    "sage": Console(
        ("sage", "--python", *_INTERACTIVE),
        setup=f"""{_NO_PROMPTS}
from importlib.util import find_spec
for part in filter(find_spec, {_SAGE_PARTS}): exec(f'from {{part}} import *')

from sage.repl.preparse import preparse; import sage.version; x, y = ZZ['x,y'].gens()""",
        version="sage.version.version",
        show="print(eval(preparse({!r})))",
        say="print('{}')",
    ),
    "singular": Console(
        ("Singular", "-q", "-t", "--no-rc"),
        setup="option(noredefine);",
        version='system("version")',
        show="{};",
        say='print("{}");',
    ),
}
