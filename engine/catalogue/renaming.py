"""Exchanges names of sections, quantities and clauses throughout rules that have been read."""

from collections.abc import Iterable
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar, cast

from ..errors import Place
from ..expression.nodes import Node
from ..expression.units import Unit
from ..text import Text
from .seniority import ASIDE

T = TypeVar("T")

_NAMING_NODES = ("quantity", "call", "given", "has")
# Words in these fields may be spelt like a section, and are none.
_OTHER_FIELDS = ("choices", "spelling", "examples", "table", "cells", "symbol", "kind", "style", "headers")


class Exchange:
    """Swaps each name with its form set aside, as tank.D with tank.D_shipped. Done twice, it changes nothing."""

    def __init__(self, names: Iterable[str]) -> None:
        self._partners = {name: name + ASIDE for name in names}
        self._partners |= {aside: name for name, aside in self._partners.items()}

    def __call__(self, rules: T) -> T:
        return cast(T, self._within(rules)) if self._partners else rules

    def _within(self, item: Any) -> Any:
        if isinstance(item, str):
            return self._name(item)
        if isinstance(item, Node):
            return self._formula(item)
        if isinstance(item, Text | Place | Unit):
            return item
        if isinstance(item, dict):
            return {self._within(key): self._within(value) for key, value in item.items()}
        if isinstance(item, tuple | list):
            members = [self._within(member) for member in item]
            return type(item)(*members) if hasattr(item, "_fields") else type(item)(members)
        if is_dataclass(item) and not isinstance(item, type):
            names = [field.name for field in fields(item) if field.init and field.name not in _OTHER_FIELDS]
            return replace(item, **{name: self._within(getattr(item, name)) for name in names})
        return item

    def _name(self, name: str) -> str:
        section, dot, rest = name.partition(".")
        if dot and section in self._partners:
            return f"{self._partners[section]}.{rest}"
        return self._partners.get(name, name)

    def _formula(self, node: Node) -> Node:
        name = self._name(node.name) if node.op in _NAMING_NODES else node.name
        value = self._name(node.value) if node.op == "rows" else node.value
        return Node(node.op, tuple(map(self._formula, node.args)), name, value, node.unit)
