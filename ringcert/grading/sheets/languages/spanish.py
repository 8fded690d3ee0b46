"""Spanish, after Moodle's language pack and Canvas's locale file."""

from .language import Language

WORDS = Language(
    headers={
        "email": r"(direccion de )?correo( electronico)?|direccion (de )?e-?mail",
        "login": r"nombre de usuario",
        "identifier": r"identificador|numero de (id|identificacion)|matricula|dni",
        "last name": r"apellido(s|\(s\))?",
        "name": r"nombre(s|\(s\)| completo| y apellidos?)?|estudiante|alumn[oa]",
        "section": r"seccion|grupos?|clase",
        "attempt": r"intento",
        "state": r"estado|estatus",
        "time": r"marca temporal|(comenzado|iniciado)( el| en)?|entregado|fecha"
        r"|hora de finalizacion",
        "end": r"finalizado( en)?|completado",
        "score": r".* \[(puntuacion|comentarios)\]|(puntos|comentarios)(:| [-–]) .*"
        r"|puntuacion total|total de puntos|comentarios del cuestionario",
        "numbered": r"(ejercicio|problema) ?\d+",
        "question": r"pregunta|ejercicio",
        "answer": r"respuesta",
        "grade": r"calificacion ?/[\d.,]+",
        "other": r"tiempo (requerido|empleado)|duracion|hora de inicio|puntaje|puntuacion"
        r"|calificacion|institucion|departamento|ciudad|idioma|n (in)?correcta|comentarios?"
        r"|hora de la ultima modificacion",
    },
    response="respuesta",
    question="pregunta",
    right_answer="respuesta correcta",
    finished="finalizado|terminado|enviado|entregado",
    unfinished="en curso|en progreso|nunca|atrasado|vencido|no (iniciado|enviado|entregado)",
    months="ene feb mar abr may jun jul ago sep oct nov dic",
    summary=r"(promedio|media) (general|del grupo)|promedio|puntos posibles",
    anonymous="anonimo",
    part="parte",
    asking="escrib[ea]|cual es|[ts]us?",
    owner="del (alumno|estudiante)",
    google="marca temporal",
    microsoft="hora de finalizacion",
)
