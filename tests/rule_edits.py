"""Random edits to random rules, written as an annex states them."""

from typing import Any, NamedTuple

from clausewise.expression.nodes import Node, number
from clausewise.expression.printing import formula_source
from clausewise.files.located import listed, plain

ANNEX = "TRIAL"
FACTORS = (0.3, 0.7, 0.95, 1.001, 1.2, 2, 5)


class Edit(NamedTuple):
    key: str  # of the annex: change, set or clauses
    body: Any
    ids: frozenset  # the rules that it edits; none if it only rearranges one
    cell: tuple | None = None  # of a table: its old and new number


def annex_of(edits):
    annex = {"annex": ANNEX}
    for edit in edits:
        if edit.key == "set":
            annex.setdefault("set", {}).update(edit.body)
        else:
            annex.setdefault(edit.key, []).append(edit.body)
    return annex


def random_edit(chance, clause, catalogue):
    """None where the kind that is drawn does not suit the clause."""
    kinds = [new_constant] * 4 + [new_cell] * 4 + [new_value, rearranged, new_condition, new_range, withdrawn, addition]
    return chance.choice(kinds)(chance, clause, catalogue)


def change(clause, **body):
    return Edit("change", {"clause": str(clause.id), **body}, frozenset([clause.id]))


def source(node):
    return formula_source(node, "")


def scaled(chance, formula):
    """With one of its numbers changed. An exponent would change its dimension."""
    fixed = {id(part) for node in formula.walk() if node.op == "**" for part in node.args[1].walk()}
    numbers = [node for node in formula.walk() if node.op == "number" and node.value and id(node) not in fixed]
    if not numbers:
        return None
    chosen = chance.choice(numbers)
    new = number(f"{chosen.value / chosen.unit.factor * chance.choice(FACTORS):.6g}", chosen.unit)

    def rebuilt(node):
        return new if node is chosen else node.with_args([rebuilt(operand) for operand in node.args])

    return rebuilt(formula)


def defines(definition, cases):
    name = f"{definition.target}({', '.join(definition.arguments)})" if definition.arguments else definition.target
    written = [
        {"when": source(when), "then": source(then)} if when else {"otherwise": source(then)} for when, then in cases
    ]
    return {str(name): written[0]["otherwise"] if cases[0][0] is None else written}


def a_formula(chance, clause):
    plain_ones = [d for d in clause.definitions if d.cells is None and all(branch.then for branch in d.branches)]
    definition = chance.choice(plain_ones) if plain_ones else None
    return definition, [[branch.when, branch.then] for branch in definition.branches] if definition else []


def new_constant(chance, clause, catalogue):
    if clause.check:
        check = scaled(chance, clause.check)
        if not check and clause.check.op in ("<", "<=", ">", ">="):
            left, right = clause.check.args
            check = clause.check.with_args([Node("*", (number(str(chance.choice(FACTORS))), left)), right])
        return check and change(clause, **{clause.kind: source(check)})
    definition, cases = a_formula(chance, clause)
    if not definition:
        return None
    case = chance.choice(cases)
    side = chance.choice([0, 1, 1]) if case[0] else 1
    case[side] = scaled(chance, case[side])
    return case[side] and change(clause, defines=defines(definition, cases))


def rearranged(chance, clause, catalogue):
    definition, cases = a_formula(chance, clause)
    if not definition or cases[0][1].op not in ("+", "*") or len(list(cases[0][1].walk())) > 12:
        return None
    cases[0][1] = cases[0][1].with_args(cases[0][1].args[::-1])
    return change(clause, defines=defines(definition, cases))._replace(ids=frozenset())


def new_cell(chance, clause, catalogue):
    """Of a row for several classes, only one class gets the new number."""
    table = plain(clause.table)
    if not table or "any" in str(table["rows"]):
        return None
    keys, row = len(listed(table["by"])), list(chance.choice(table["rows"]))
    column = chance.randrange(keys, len(row))
    try:
        old = float(row[column])
    except (TypeError, ValueError):
        return None
    row[:keys] = [chance.choice(listed(key)) for key in row[:keys]]
    row[column] = float(f"{old * chance.choice(FACTORS):.6g}")
    return change(clause, table={"rows": [row]})._replace(cell=(old, row[column])) if old else None


def new_value(chance, clause, catalogue):
    """With `set`, which reaches every clause that defines the quantity, and every design."""
    definition, cases = a_formula(chance, clause)
    if not definition or definition.arguments or cases[0][1].op != "number" or not cases[0][1].value:
        return None
    name = str(definition.target)
    definers = [c.id for c in catalogue.clauses.values() if any(d.target == name for d in c.definitions)]
    return Edit("set", {name: source(scaled(chance, cases[0][1]))}, frozenset([*definers, f"{ANNEX}/{name}"]))


def new_condition(chance, clause, catalogue):
    if clause.kind == "informative":
        return None
    condition = scaled(chance, clause.applies) or Node("not", (clause.applies,))
    return change(clause, applies=source(condition))


def new_range(chance, clause, catalogue):
    if not clause.definitions and not clause.check:
        return None
    limit = scaled(chance, clause.valid) if clause.valid else Node("truth", value=False)
    return limit and change(clause, valid=source(limit))


def withdrawn(chance, clause, catalogue):
    return change(clause, withdrawn=True)


def addition(chance, clause, catalogue):
    """A clause like this one with another number: a check, a guard, or a formula that replaces it."""
    edit = new_constant(chance, clause, catalogue)
    if not edit:
        return None
    body = {"id": f"trial-{clause.id.partition('/')[2]}", "code": str(clause.code), "scope": str(clause.scope)}
    body |= {"title": "A trial", "applies": source(clause.applies)}
    if clause.check:
        kind = chance.choice(["check", "guard"])
        body |= {kind: edit.body[clause.kind]} | ({"says": "It is doubted."} if kind == "guard" else {})
    elif len(clause.definitions) == 1:
        body |= {"defines": edit.body["defines"], "replaces": str(clause.id)}
    else:
        return None
    return Edit("clauses", body, frozenset([f"{clause.code}/{body['id']}"]))
