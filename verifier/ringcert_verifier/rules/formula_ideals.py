"""Questions about ideals inside a formula. The rules are those of the problems."""

from ..functions import predicate
from .ideals import KINDS as PROBLEMS

FUNCTIONS = {
    "member": predicate(PROBLEMS["member"], {"element": "element", "ideal": "ideal"}),
    "isprime-ideal": predicate(PROBLEMS["isprime-ideal"], {"ideal": "ideal"}),
}
