"""Differences and impacts with titles for ids, and values in their own units."""

from typing import Any

from ..catalogue.rulebook import Catalogue
from ..report.terminal.summary import ratio_text
from ..report.typeset.symbols import unit_text
from ..text import Language
from .changes import Diff
from .changes_impact import Impact
from .declarations import shown_value, symbol_markup
from .revisions import DesignDiff

_CELLS = 30  # of a column
_SIDES = ("before", "after")


def revision_data(found: DesignDiff, catalogue: Catalogue, lang: Language) -> dict[str, Any]:
    data = found.to_dict(lang)

    def check(move: dict[str, Any]) -> dict[str, Any]:
        return {
            "title": move["title"],
            "status": {side: move[side] for side in _SIDES},
            "utilisation": {side: ratio_text(move[f"utilisation_{side}"], lang) for side in _SIDES},
            "causes": [i["title"] for i in data["inputs"] if i["alone"] and _moves(i["alone"], move["id"])],
        }

    def moved_input(move: dict[str, Any]) -> dict[str, Any]:
        clause = catalogue.clauses.get(move["name"])
        title = f"{move['title']}: {clause.citation}" if clause else move["title"]
        return {**moved_value(move, catalogue, lang, in_full=True), "title": title}

    return {
        "verdicts": data["verdicts"],
        "is_reproduced": all(data["reproduced"]),
        "inputs": [moved_input(move) for move in data["inputs"]],
        "clauses": [check(move) for move in data["checks"]],
        "values": [moved_value(move, catalogue, lang) for move in data["values"]],
    }


def _moves(effect: dict[str, Any], clause: str) -> bool:
    return any(check["id"] == clause for check in effect["checks"])


def _title(name: str, catalogue: Catalogue, lang: Language) -> str:
    clause = catalogue.clauses.get(name)
    return clause.title.say(lang) if clause else name


def diff_data(found: Diff, catalogue: Catalogue, lang: Language) -> list[dict[str, Any]]:
    def difference(item: dict[str, Any]) -> dict[str, Any]:
        """Of a list of cases, only those that differ."""
        quantity = catalogue.vocabulary.quantities.get(str(item["subject"]).partition("(")[0])
        before, after = ((item[side] or "").split("\n") for side in _SIDES)
        return {
            "subject": quantity.title.say(lang) if quantity else item["subject"],
            "row": item["row"],
            "before": "\n".join([line for line in before if line not in after] or before),
            "after": "\n".join([line for line in after if line not in before] or after),
        }

    return [
        {
            **change,
            "title": _title(change["id"], catalogue, lang),
            "differences": [*map(difference, change["differences"])],
        }
        for change in found.to_dict(lang)["changes"]
    ]


def impact_data(found: Impact, catalogue: Catalogue, lang: Language) -> dict[str, Any]:
    data = found.to_dict(lang)
    return {
        "designs": [movements(design, catalogue, lang) for design in data["designs"]],
        "untouched": data["untouched"],
        "errors": [f"{error['file']}: {error['message']}" for error in data["errors"]],
    }


def movements(design: dict[str, Any], catalogue: Catalogue, lang: Language) -> dict[str, Any]:
    def ratios(pair: dict[str, float | None]) -> dict[str, str]:
        return {side: ratio_text(ratio, lang) for side, ratio in pair.items()}

    clauses = [
        {
            **move,
            "title": _title(move["id"], catalogue, lang),
            "utilisation": ratios(move["utilisation"]),
            "causes": [_title(cause, catalogue, lang) for cause in move["causes"]],
        }
        for move in design["clauses"]
    ]
    values = [moved_value(move, catalogue, lang) for move in design["values"]]
    return {**design, "utilisation": ratios(design["governing_utilisation"]), "clauses": clauses, "values": values}


def moved_value(move: dict[str, Any], catalogue: Catalogue, lang: Language, in_full: bool = False) -> dict[str, Any]:
    quantity = catalogue.vocabulary.quantities.get(move["name"])

    def shown(value: Any) -> str:
        if isinstance(value, list):
            return "; ".join(shown(cell) or "–" for cell in value[:_CELLS]) + ("; …" if len(value) > _CELLS else "")
        return shown_value(value, quantity, lang, in_full) if quantity else str(value or "")

    return {
        "name": move["name"],
        "title": quantity.title.say(lang) if quantity else move["name"],
        "symbol": symbol_markup(quantity, lang) if quantity else "",
        "unit": unit_text(quantity.unit, lang) if quantity else move["unit"] or "",
        "before": shown(move["before"]),
        "after": shown(move["after"]),
    }
