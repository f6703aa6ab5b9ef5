"""The words that every view uses for statuses and kinds."""

from ..text import Text

STATUS = {
    "pass": Text("pass", "cumple"),
    "fail": Text("FAIL", "NO CUMPLE"),
    "computed": Text("computed", "calculada"),
    "manual": Text("manual", "manual"),
    "confirmed": Text("confirmed", "confirmada"),
    "doubtful": Text("DOUBT", "DUDA"),
    "justified": Text("justified", "justificada"),
    "informative": Text("informative", "informativa"),
    "not_applicable": Text("does not apply", "no se aplica"),
    "undetermined": Text("undetermined", "indeterminada"),
    "missing_input": Text("missing input", "faltan datos"),
    "out_of_range": Text("out of range", "fuera de rango"),
}
VERDICT = {
    "pass": Text("PASS", "CUMPLE"),
    "fail": Text("FAIL", "NO CUMPLE"),
    "incomplete": Text("INCOMPLETE", "INCOMPLETO"),
}
KIND = {
    "formula": Text("formula", "fórmula"),
    "table": Text("table", "tabla"),
    "parameter": Text("parameter", "parámetro"),
    "check": Text("check", "comprobación"),
    "guard": Text("guard", "salvaguarda"),
    "requirement": Text("requirement", "requisito"),
    "informative": Text("informative", "informativa"),
}
COVERAGE = {
    "checked": Text("Checked", "Comprobado"),
    "confirmed": Text("Confirmed by a note", "Confirmado con una nota"),
    "not_covered": Text("Not covered", "No cubierto"),
}
NOTE = {
    "table": Text("Table", "Tabla"),
    "alternatives": Text("Several tables", "Varias tablas"),
    "implausible": Text("Unusual input", "Dato inusual"),
    "unchecked": Text("Not checked", "Sin comprobar"),
    "deviation": Text("Deviation", "Desviación"),
    "given": Text("Given value", "Valor dado"),
    "erratum": Text("Erratum", "Errata"),
    "warning": Text("Warning", "Aviso"),
    "assumption": Text("Assumption", "Hipótesis"),
    "recommended": Text("Annex", "Anejo"),
    "basis": Text("Basis", "Procedencia"),
}
GIVEN = Text("given", "dado")
DISCLAIMER = Text(
    "An AI model transcribed the catalogue of clauses, and no engineer has reviewed it. "
    "It replaces neither the standards nor the engineer's own check.",
    "Un modelo de inteligencia artificial ha transcrito el catálogo de cláusulas, y ningún ingeniero lo ha revisado. "
    "No sustituye a las normas ni a la comprobación del ingeniero.",
)
REPORT = Text("Calculation report", "Informe de cálculo")
CONTENTS = Text("Contents", "Índice")
