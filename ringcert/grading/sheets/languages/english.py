"""English, which also has the headers that no system translates."""

from .language import Language

WORDS = Language(
    headers={
        "email": r"(e-?mail|mail)([ -]?address)?",
        "login": r"user ?name|login|(sis login|net) ?id",
        "identifier": r"((student|user|sis|sis user|candidate) ?)?id( number)?|sid|uid"
        r"|(student|candidate|roll|registration|matric(ulation)?) (number|no\.?)",
        "last name": r"(last|family) ?(name|initial)|surname",
        "first name": r"(first|given|fore|other) ?name(s|\(s\))?",
        "name": r"(full |first (name )?(and|&) last )?name( (and|&) surname)?"
        r"|student|pupil|learner",
        "section": r"((class|tutorial|lab|seminar) )?(section|group|period)|tutorial|groups|class"
        r"|section ?names",
        "attempt": r"attempt( number)?",
        "state": r"state|status",
        "time": r"time ?stamp|started( on)?|submitted( at| on)?|completion time|date",
        "end": r"completed",
        "score": r".* \[(score|feedback)\]|(points|feedback) [-–] .*|total score|total points"
        r"|quiz feedback",
        "numbered": r"(q|answer|problem|ex|exercise)\.? ?\d+",
        "question": r"question( id)?|exercise|item",
        "answer": r"answer|response",
        "grade": r"grade ?/[\d.,]+",
        "other": r"score|total|grade|points|notes?|duration|time( taken)?|start time|language"
        r"|last modified time|grade posted time|institution|department|section ?(sis ?)?ids?"
        r"|root account|n (in)?correct|comments?|feedback|integration id",
    },
    response="response",
    question="question",
    right_answer="right answer",
    finished="finished|submitted|complete",
    unfinished="in progress|never|not (yet )?(started|submitted|finished)|overdue|abandon",
    months="jan feb mar apr may jun jul aug sep oct nov dec",
    summary=r"(overall |group |class )?(average|mean|median)|totals?|points possible"
    r"|max(imum)? (points|score)|answer key",
    anonymous="anonymous",
    part="part",
    asking="please|enter|type|write|select|what is|what's|which|your",
    owner="are you in",
    google="timestamp",
    microsoft="completion time",
)
