// The inputs that a study may vary: single values, whole columns and their cells.

import { h } from "../dom.js";
import { t } from "../words.js";

export const quantityOf = (session, name) => session.declarations.quantities[name.split(".", 2).join(".")];

export function titleOf({ title, row, is_column }) {
  if (is_column) return `${title}, ${t("every row", "todas las filas")}`;
  return row ? `${title}, ${t("row", "fila")} ${row}` : title;
}

export function variablePicker(variables, value, change, props = {}) {
  const option = (variable) => h("option", { key: variable.name, value: variable.name }, titleOf(variable));
  const group = (label) =>
    h("optgroup", { key: label, label }, variables.filter(({ section }) => section === label).map(option));
  const sections = [...new Set(variables.map(({ section }) => section))];
  return h(
    "select",
    { value, onchange: (event) => change(event.target.value), ...props },
    !value && h("option", { value: "" }, props["aria-label"]),
    sections.map(group),
  );
}
