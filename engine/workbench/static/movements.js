// What moved between two runs of one design: its checks, clauses and values.

import { h } from "./dom.js";
import { icon, statusChip, subscripted, symbol, table, unseen } from "./parts.js";
import { t } from "./words.js";

export const fromTo = (before, after) =>
  h("span.from-to", before || "–", icon("arrow"), unseen(t(" to ", " a ")), after || "–");

export function clauseMovements(clauses) {
  const side = (move, when) => [move.status[when] && statusChip(move.status[when]), " ", move.utilisation[when]];
  const row = (move) =>
    h(
      "tr",
      h(
        "td",
        subscripted(move.title),
        move.causes.length > 0 && h("small", `${t("Because of", "Debido a")}: ${move.causes.join("; ")}`),
      ),
      h("td", side(move, "before")),
      h("td", side(move, "after")),
    );
  return (
    clauses.length > 0 &&
    table("plain.moves", [t("Clause", "Cláusula"), t("Before", "Antes"), t("After", "Después")], clauses.map(row))
  );
}

export function valueMovements(values, heading = t("Value", "Valor")) {
  const side = (move, when) => (move[when] ? `${move[when]} ${move.unit}` : "–");
  const row = (move) =>
    h(
      "tr",
      h("td", subscripted(move.title), " ", symbol(move.symbol)),
      h("td", side(move, "before")),
      h("td", h("b", side(move, "after"))),
    );
  return (
    values.length > 0 && table("plain.moves", [heading, t("Before", "Antes"), t("After", "Después")], values.map(row))
  );
}
