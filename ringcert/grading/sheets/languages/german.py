"""German, after Moodle's language pack and Canvas's locale file."""

from .language import Language

WORDS = Language(
    headers={
        "email": r"(e-?mail|mail)[ -]?adresse",
        "login": r"(anmelde|benutzer|nutzer)name",
        "identifier": r"matrikel(nummer|-?nr)|id-nummer",
        "last name": r"(nach|familien)name",
        "first name": r"vornamen?",
        "name": r"vollstandiger name|vor- und nachname|schuler(/?in)?|studierende(\\?[*/]?r)?"
        r"|teilnehmer(/?in)?",
        "section": r"abschnitt|(ubungs)?gruppen?|klasse",
        "attempt": r"versuch",
        "time": r"zeitstempel|begonnen( am)?|abgegeben|datum|fertigstellungszeit",
        "end": r"beendet|abgeschlossen",
        "score": r".* \[punktzahl\]|punkte [-–] .*|gesamtpunktzahl|quiz-?feedback",
        "numbered": r"aufgabe ?\d+",
        "question": r"frage|aufgabe",
        "answer": r"antwort",
        "grade": r"bewertung ?/[\d.,]+",
        "other": r"verbrauchte zeit|dauer|startzeit|punktzahl|punkte|bewertung|abteilung|sprache"
        r"|n (richtig|falsch)|kommentare?|zeitpunkt der letzten anderung",
    },
    response="antwort",
    question="frage",
    right_answer="richtige antwort",
    finished="beendet|abgeschlossen|abgegeben",
    unfinished="in bearbeitung|nie |uberfallig|(noch )?nicht (begonnen|abge|beendet)",
    months="jan feb mar apr mai jun jul aug sep okt nov dez",
    summary=r"(gesamt|gruppen)?(durchschnitt|mittelwert)|musterlosung|mogliche punkte",
    anonymous="anonym",
    part="teil",
    asking="bitte|wie (ist|lautet)|(dein|ihr)e?",
    google="zeitstempel",
    microsoft="fertigstellungszeit",
)
