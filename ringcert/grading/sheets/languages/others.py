"""The few words of Italian and Portuguese that are known. A sheet's shape does the rest."""

from .language import Language

ITALIAN = Language(
    headers={},
    response="risposta",
    question="domanda",
    right_answer="risposta (corretta|esatta)",
    finished="completato",
    unfinished="in corso|mai ",
)
PORTUGUESE = Language(
    headers={},
    response="resposta",
    question="questao|pergunta",
    right_answer="resposta (correta|certa)",
    finished="finalizada",
    unfinished="em progresso|nunca",
)
