"""File names for students and questions: readable, all different, and valid on any system."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable

from .words import fold

SAFE_NAME = r"\w[\w@.+~-]*"  # fits every name that is given here

_PLAIN = re.compile(r"[A-Za-z0-9]([A-Za-z0-9@._+-]{0,78}[A-Za-z0-9])?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def file_names(labels: Iterable[str]) -> dict[str, str]:
    """A plain label is its own name. Any other ends in a digest, after a ~ that no label keeps."""
    labels = list(labels)
    uses = Counter(map(str.lower, labels))
    names = {}
    for label in labels:
        if (
            _PLAIN.fullmatch(label)
            and not _WINDOWS_DEVICE.match(label)
            and uses[label.lower()] == 1
        ):
            names[label] = label
        else:
            stem = "-".join(re.findall("[a-z0-9]+", fold(label)))[:40]
            digest = hashlib.sha256(label.encode(errors="backslashreplace")).hexdigest()
            names[label] = f"{stem or 'x'}~{digest[:12]}"
    return names
