"""A commented design file to start from, with the keys that its first choices lead to."""

import json
import textwrap
from collections import Counter
from collections.abc import Iterator

from ..catalogue.rulebook import Catalogue, Rulebook
from ..catalogue.vocabulary import Quantity
from ..design.design import Design
from ..files.yaml_spans import inline_text
from ..studies.needs import Needs
from ..text import Language, Text, join

WIDTH = 118
_ADVICE = Text(
    "Write each value with its unit, as in 10 m. A key left empty is unknown, never zero. These keys are those of a "
    "usual design with your choices. Other answers may need others, and `clausewise check` then names them.",
    "Escriba cada valor con su unidad, como 10 m. Una clave vacía es desconocida, nunca cero. Estas claves son las de "
    "un proyecto usual con sus opciones. Otras respuestas pueden pedir otras, y `clausewise check` dirá cuáles.",
)


def starter_subjects(catalogue: Catalogue) -> list[str]:
    """Parts, and the tables that stand without one and have rules of their own."""
    vocabulary = catalogue.vocabulary
    with_rules = {clause.scope for clause in catalogue.clauses.values() if not clause.is_guard}
    tables = [name for name, section in vocabulary.sections.items() if section.is_given and section.axes]
    alone = {name for name in tables if name in with_rules and not vocabulary.part_of(name)}
    return [name for name, section in vocabulary.sections.items() if section.kind == "part" or name in alone]


def comment(text: Text, language: Language, indent: str = "") -> list[str]:
    return textwrap.wrap(text.say(language), WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")


def usual_code(catalogue: Catalogue, subject: str) -> list[str]:
    """The current code with most to say about the subject."""
    passed_over = {name for code in catalogue.codes.values() for name in code.supersedes}
    about = [c.code for c in catalogue.clauses.values() if subject in (c.part, c.scope) and c.code in catalogue.codes]
    counts = Counter(code for code in about if code not in passed_over)
    drawn_on = {name for code in counts for name in catalogue.codes[code].draws_on}
    return [code for code, _ in counts.most_common() if code not in drawn_on][:1]


def _describe(quantity: Quantity, rulebook: Rulebook) -> Text:
    meanings = [join(": ", [choice, meaning]) for choice, meaning in quantity.choices.items()]
    forms = {"choice": join(" | ", meanings), "boolean": Text("true | false", "sí | no")}
    if quantity.listed_in:
        forms["choice"] = Text("a name in {x}", "un nombre de {x}").fill(x=quantity.listed_in[-1].file)
    unit = f"[{quantity.unit.text}]" if quantity.unit.text else ""
    optional = Text("(the rules may supply it)", "(las reglas pueden aportarlo)")
    form = forms.get(quantity.type) or join(" ", [unit, quantity.range_text()])
    return join("  ", [quantity.title, form, optional if quantity.name in rulebook.definers else ""])


def design_starter(design: Design, subject: str, needs: Needs, annex: str | None, language: Language) -> str:
    """`design` holds the choices made so far."""
    vocabulary = design.rulebook.vocabulary
    lines = [*comment(_ADVICE, language), "title:", f"codes: [{', '.join(design.codes)}]"]
    lines += [f"annex: {json.dumps(annex, ensure_ascii=False)}"] if annex else []
    sections = {name.partition(".")[0] for name in needs.required} | design.sections

    def order(name: str) -> tuple[bool, bool, bool, str]:
        return bool(vocabulary.sections[name].axes), bool(vocabulary.part_of(name)), name != subject, name

    for name in sorted(sections, key=order):
        lines += ["", *comment(vocabulary.title_of(name), language), f"{name}:", *_keys(design, name, needs, language)]
    if tables := sorted((needs.offered & vocabulary.sections.keys()) - sections):
        lines += ["", *comment(Text("Optional tables:", "Tablas opcionales:"), language)]
        lines += [f"#   {name}: {vocabulary.title_of(name).say(language)}" for name in tables]
    confirm = Text("Manual requirements that you have checked:", "Requisitos manuales que ha comprobado:")
    example = Text("CODE paragraph: how it is met", "NORMA párrafo: cómo se cumple").say(language)
    return "\n".join([*lines, "", *comment(confirm, language), "# confirm:", f"#   {example}", ""])


def _keys(design: Design, section: str, needs: Needs, language: Language) -> Iterator[str]:
    rulebook, is_table = design.rulebook, bool(design.rulebook.vocabulary.sections[section].axes)
    typed = {} if is_table else design.written.get(section) or {}
    quantities = list(rulebook.vocabulary.of_section(section))
    listed = [quantity for quantity in quantities if quantity.name in needs.required or quantity.bare_name in typed]
    for position, quantity in enumerate(listed):
        indent = ("  - " if position == 0 else "    ") if is_table else "  "
        value = _chosen(design, quantity, typed[quantity.bare_name]) if quantity.bare_name in typed else ""
        yield from _key(f"{indent}{quantity.bare_name}: {value}", _describe(quantity, rulebook), language)
    if is_table and not listed:
        yield "  - {}"
    for quantity in quantities:
        if quantity.name in needs.offered and not is_table:
            words = join(": ", [Text("Optional", "Opcional"), _describe(quantity, rulebook)])
            yield from _key(f"  # {quantity.bare_name}:", words, language)


def _chosen(design: Design, quantity: Quantity, typed: object) -> str:
    """A flag typed on the command line is text, which YAML would quote."""
    return inline_text(design.values.get((quantity.name, ()), typed) if quantity.type == "boolean" else typed, False)


def _key(start: str, description: Text, language: Language) -> Iterator[str]:
    first, *rest = textwrap.wrap(description.say(language), WIDTH - 32)
    yield f"{start:28} # {first}"
    yield from (f"{'':28} #   {line}" for line in rest)
