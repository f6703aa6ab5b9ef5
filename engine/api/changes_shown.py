"""Differences and impacts with titles for ids, and values in their own units."""

from typing import Any

from ..catalogue.rulebook import Catalogue
from ..report.terminal.summary import ratio_text
from ..report.typeset.symbols import unit_text
from ..text import Language
from .changes import Diff, Impact
from .declarations import shown_value, symbol_markup
from .revisions import DesignDiff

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

    return {
        "verdicts": data["verdicts"],
        "is_reproduced": all(data["reproduced"]),
        "inputs": [{**moved_value(move, catalogue, lang), "title": move["title"]} for move in data["inputs"]],
        "clauses": [check(move) for move in data["checks"]],
        "values": [moved_value(move, catalogue, lang) for move in data["values"]],
    }


def _moves(effect: dict[str, Any], clause: str) -> bool:
    return any(check["id"] == clause for check in effect["checks"])


def _title(name: str, catalogue: Catalogue, lang: Language) -> str:
    clause = catalogue.clauses.get(name)
    return clause.title.say(lang) if clause else name


def diff_data(found: Diff, catalogue: Catalogue, lang: Language) -> list[dict[str, Any]]:
    return [{**change, "title": _title(change["id"], catalogue, lang)} for change in found.to_dict(lang)["changes"]]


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
    return {**design, "utilisation": ratios(design["utilisation"]), "clauses": clauses, "values": values}


def moved_value(move: dict[str, Any], catalogue: Catalogue, lang: Language) -> dict[str, Any]:
    quantity = catalogue.vocabulary.quantities.get(move["name"])

    def shown(value: Any) -> str:
        if isinstance(value, list):
            return "; ".join(shown(cell) or "–" for cell in value[:8]) + ("; …" if len(value) > 8 else "")
        return shown_value(value, quantity, lang) if quantity else str(value or "")

    return {
        "name": move["name"],
        "title": quantity.title.say(lang) if quantity else move["name"],
        "symbol": symbol_markup(quantity, lang) if quantity else "",
        "unit": unit_text(quantity.unit, lang) if quantity else move["unit"] or "",
        "before": shown(move["before"]),
        "after": shown(move["after"]),
    }
