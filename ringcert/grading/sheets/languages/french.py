"""French."""

from .language import Language

WORDS = Language(
    headers={
        "email": r"courriel|mel|adresse (de )?(courriel|e-?mail|mail|messagerie|electronique)",
        "login": r"nom d'utilisateur",
        "identifier": r"identifi(er|ant)|matricule|(numero|no|n°) (d')?(identification|etudiant)",
        "last name": r"nom de famille",
        "first name": r"prenom(s|\(s\))?",
        "name": r"nom( complet|,? (et )?prenom)?|prenom (et )?nom|etudiante?|eleve",
        "section": r"groupes?|classe|groupe de t[dp]",
        "attempt": r"tentative|essai",
        "state": r"statut|etat",
        "time": r"horodat(eur|age)|commencee?( le)?|heure de fin",
        "end": r"termine( le)?",
        "score": r".* \[(commentaires?|note)\]|commentaires? [-–] .*|score total|total des points"
        r"|commentaires? (du|sur le) (quiz|questionnaire)",
        "numbered": r"exercice\.? ?\d+",
        "question": r"exercice",
        "answer": r"reponse",
        "grade": r"note ?/[\d.,]+",
        "other": r"duree|temps utilise|heure de debut|heure de la derniere modification"
        r"|heure de publication .*|departement|langue|commentaires?",
    },
    response="reponse",
    question="question",
    right_answer="reponse correcte",
    finished="termine",
    unfinished="en cours|en retard|jamais|non (commenc|envoy|remis|termin)",
    months="jan fev mar avr mai juin juil aou sep oct nov dec",
    summary=r"moyenne( \w+)*|corrige",
    anonymous="anonyme",
    part="partie",
    asking="quel(le)? est|indiquez|entrez|votre|vos",
    owner="de l'(eleve|etudiant)",
    google="horodat(eur|age)",
    microsoft="heure de fin",
)
