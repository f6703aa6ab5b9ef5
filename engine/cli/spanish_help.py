"""`--help` in Spanish."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import typer

# By the English text beside each command and option. A test finds any that is missing.
SPANISH = {
    "Check designs against structural codes, and show the derivation.": (
        "Comprueba proyectos según normas estructurales y muestra el cálculo."
    ),
    "Print the version.": "Muestra la versión.",
    "The language, also of --help.": "El idioma, también el de --help.",
    "Show this message and exit.": "Muestra esta ayuda y termina.",
    "Designs": "Proyectos",
    "Rules": "Reglas",
    "Changes": "Cambios",
    # Shared options
    "The design file.": "El archivo del proyecto.",
    "A folder of your own clauses.": "Una carpeta con cláusulas propias.",
    "A shipped annex (as EN, ES or FR) or an annex file.": (
        "Un anejo incluido (como EN, ES o FR) o un archivo de anejo."
    ),
    "Write a report: .pdf, .docx, .html, .md or .xlsx.": "Escribe un informe: .pdf, .docx, .html, .md o .xlsx.",
    "Open manual requirements make the design incomplete.": (
        "Un requisito manual pendiente deja el proyecto incompleto."
    ),
    "How much a report holds.": "El detalle del informe.",
    "Of reports and text. JSON is in SI.": "De los informes y del texto. El JSON va en el SI.",
    "Significant digits, from 2 to 10.": "Cifras significativas, de 2 a 10.",
    "Only this code.": "Solo esta norma.",
    # serve
    "Open a folder of designs in the browser.": "Abre una carpeta de proyectos en el navegador.",
    "The folder of designs.": "La carpeta de proyectos.",
    "0 takes a free one.": "Con 0 se toma uno libre.",
    "Only print the address.": "Solo muestra la dirección.",
    # check, audit and explain
    "Check one design or several. Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete.": (
        "Comprueba uno o varios proyectos. Salida: 0 cumple, 1 no cumple, 2 datos erróneos, 3 incompleto."
    ),
    "A design file; or several, or a folder.": "Un archivo de proyecto; o varios, o una carpeta.",
    "Show which clauses apply, which do not, and why. The exit status is that of check.": (
        "Muestra qué cláusulas se aplican, cuáles no y por qué. El código de salida es el de check."
    ),
    "Only this status, or `applies`.": "Solo este estado, o `applies`.",
    "Show the chain behind a quantity or a check. Exit status: 0, or 3 where it has no value.": (
        "Muestra el cálculo de una magnitud o una comprobación. Salida: 0, o 3 si no tiene valor."
    ),
    "A quantity, as tank.Q, or a clause's id or paragraph.": (
        "Una magnitud, como tank.Q, o el id o el párrafo de una cláusula."
    ),
    "Give its closed form.": "Da su forma cerrada.",
    "In the closed form, only these stay symbols.": "En la forma cerrada, solo estas quedan como símbolos.",
    "Rank the inputs by their effect.": "Ordena los datos por su efecto.",
    # solve, size and sweep
    "Find the input at which a condition is just met. Exit status: 0 found, 1 none, 3 undecided.": (
        "Halla el dato con el que una condición se cumple justo. Salida: 0 hallado, 1 no hay, 3 sin decidir."
    ),
    "The input, as tank.H or courses.s.1.": "El dato, como tank.H o courses.s.1.",
    'The ends of the interval, as "2 m" "12 m".': 'Los extremos del intervalo, como "2 m" "12 m".',
    "A condition. Without it: all checks pass.": "Una condición. Sin ella: que cumplan todas las comprobaciones.",
    "Pick the lightest or fewest of real choices that pass. The exit status is that of check.": (
        "Elige, entre opciones reales, la menor o más ligera que cumple. El código de salida es el de check."
    ),
    'As "courses.s=5 mm;6 mm;8 mm". The first matters most.': (
        'Como "courses.s=5 mm;6 mm;8 mm". El primero es el que más importa.'
    ),
    "Where the sized design goes.": "Dónde se guarda el proyecto dimensionado.",
    "A formula to make least before all else, as tank.m_w.": "Una fórmula que se minimiza ante todo, como tank.m_w.",
    "Evaluate a design for each row of a table or grid. Exit status: 0 written, 2 bad input, also in a row.": (
        "Evalúa un proyecto en cada fila de una tabla o malla. Salida: 0 escrito, 2 datos erróneos, aun en una fila."
    ),
    'A CSV file or workbook with headers like "tank.R \\[m]".': (
        'Un archivo CSV o un libro con cabeceras como "tank.R \\[m]".'
    ),
    'As tank.Q, "tank.Q \\[kN]" or a check.': 'Como tank.Q, "tank.Q \\[kN]" o una comprobación.',
    "Where the rows go: .csv or .xlsx.": "Dónde se guardan las filas: .csv o .xlsx.",
    'As "tank.R=5 m:20 m:16" or "site.ground_type=A;B".': 'Como "tank.R=5 m:20 m:16" o "site.ground_type=A;B".',
    "The table's sheet, where several fit.": "La hoja de la tabla, si sirven varias.",
    "The table's decimal mark: point or comma.": "El signo decimal de la tabla: punto o coma.",
    "Plot the first output to this .png, .svg or .pdf.": "Dibuja el primer resultado en este .png, .svg o .pdf.",
    "The plot's input. The first unless stated.": "El dato de la gráfica. Si no se indica, el primero.",
    "Explain this row in full instead, counted from 1.": "En su lugar, explica por entero esta fila, contada desde 1.",
    # list, show, new, lint and schema
    "List the clauses of the catalogue.": "Enumera las cláusulas del catálogo.",
    "Only this kind of entry.": "Solo este tipo de entrada.",
    "The national choices, with their values.": "Las elecciones nacionales, con sus valores.",
    "Show a clause: its conditions, formulas and symbols.": (
        "Muestra una cláusula: sus condiciones, fórmulas y símbolos."
    ),
    'An id, a paragraph ("EN1998-4 4.6.2(1)") or a quantity.': (
        'Un id, un párrafo ("EN1998-4 4.6.2(1)") o una magnitud.'
    ),
    "Print a commented design file, or annex file, to start from.": (
        "Escribe un archivo comentado de proyecto, o de anejo, del que partir."
    ),
    "A part, as tank or wall; a table, as layers; or annex.": (
        "Una parte, como tank o wall; una tabla, como layers; o annex."
    ),
    "Write to this new file.": "Escribe en este archivo nuevo.",
    "A first choice, as tank.material=steel.": "Una primera elección, como tank.material=steel.",
    "For an annex: start with this clause's rule.": "En un anejo: empieza con la regla de esta cláusula.",
    "Check clauses or an annex, and run their examples. Without a path, the shipped catalogue.": (
        "Revisa unas cláusulas o un anejo y ejecuta sus ejemplos. Sin ruta, el catálogo incluido."
    ),
    "An annex, or a clause file or folder.": "Un anejo, o un archivo o una carpeta de cláusulas.",
    "Print the JSON Schema of a kind of file, for an editor.": (
        "Escribe el JSON Schema de un tipo de archivo, para un editor."
    ),
    "design, annex, clause, quantity or code.": "design, annex, clause, quantity o code.",
    # diff, impact and verify
    "Show what differs between two annexes, or between two designs or stored results.": (
        "Muestra en qué difieren dos anejos, o dos proyectos o resultados guardados."
    ),
    "An annex, a design or a stored result.": "Un anejo, un proyecto o un resultado guardado.",
    "Another.": "Otro.",
    "Show which designs a change touches. Exit status: 1 if one now fails, 2 is unreadable, 3 is incomplete.": (
        "Muestra a qué proyectos afecta un cambio. Salida: 1 si uno deja de cumplir, 2 ilegible, 3 incompleto."
    ),
    "Designs, stored results and folders.": "Proyectos, resultados guardados y carpetas.",
    "An annex, or an edition of a code.": "Un anejo, o una edición de una norma.",
    "Another annex or edition.": "Otro anejo u otra edición.",
    "Run a stored result again. Exit status: 0 reproduced, 1 a rule or a value differs.": (
        "Repite un resultado guardado. Salida: 0 se reproduce, 1 difiere una regla o un valor."
    ),
    "A result written by check --format json.": "Un resultado escrito por check --format json.",
}
# The words that typer puts around ours.
_FRAME = {
    "DEFAULT_STRING": "[por defecto: {}]",
    "REQUIRED_LONG_STRING": "[obligatorio]",
    "ARGUMENTS_PANEL_TITLE": "Argumentos",
    "OPTIONS_PANEL_TITLE": "Opciones",
    "COMMANDS_PANEL_TITLE": "Órdenes",
}


def asks_for_spanish_help(words: Sequence[str]) -> bool:
    return "--help" in words and re.search(r"(?i)(^| )--lang[ =]es( |$)", " ".join(words)) is not None


def show_spanish_help(app: typer.Typer, words: Sequence[str]) -> None:
    """Of the first command that the words name, or else of the program."""
    program: Any = typer.main.get_command(app)
    program.subcommand_metavar = "ORDEN [ARGUMENTOS]..."
    for command in (program, *program.commands.values()):
        _translate(command)
    named = [word for word in words if word in program.commands]
    with _spanish_frame():
        program([*named[:1], "--help"], prog_name="clausewise")


def _translate(command: Any) -> None:
    def usage(context: Any) -> str:
        return " ".join(["Uso:", context.command_path, *command.collect_usage_pieces(context)])

    command.options_metavar, command.get_usage = "[OPCIONES]", usage
    help_option = command.get_help_option(command.context_class(command))
    for item in (command, help_option, *command.params):
        for field in ("help", "rich_help_panel"):
            english = getattr(item, field, None)
            if isinstance(english, str):
                setattr(item, field, SPANISH.get(english, english))


@contextmanager
def _spanish_frame() -> Iterator[None]:
    from typer import rich_utils

    english = {name: getattr(rich_utils, name) for name in _FRAME}
    vars(rich_utils).update(_FRAME)
    try:
        yield
    finally:
        vars(rich_utils).update(english)
