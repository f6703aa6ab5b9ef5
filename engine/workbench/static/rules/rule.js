// One rule of the annex: its origin, and its values, cells and formulas, each open to change.

import { isSame } from "../design/edits.js";
import { h, trusted } from "../dom.js";
import { linkButton, subscripted, symbol, table, textInput } from "../parts.js";
import { localised } from "../typing.js";
import { lang, t } from "../words.js";

const ONE_NUMBER = /^\s*[-+]?\d+[.,]\d+\s*[^-+*/(),\s]*\s*$/;
// A lone value follows the language. In a formula a comma parts the arguments, so decimals take a point.
const shown = (text) => (ONE_NUMBER.test(text) ? localised(text) : text);
const written = (text) => (lang === "es" && ONE_NUMBER.test(text) ? text.replace(",", ".") : text);

export function ruleCard(rule, draft) {
  const keys = Object.keys(draft.changes).filter((key) => draft.changes[key].clause === rule.id);
  const revert = () => {
    for (const key of keys) draft.set(key, null);
  };
  return h(
    "section.card.rule",
    { key: rule.id, class: keys.length > 0 && "changed", "data-rule": rule.id },
    h(
      "header",
      h("div.about", h("h3", subscripted(rule.title)), h("small", rule.citation)),
      h(
        "div.actions",
        keys.length > 0 && linkButton(t("Revert", "Deshacer"), revert),
        !rule.is_choice && h("span.tag.incomplete", t("a change is a deviation", "cambiarla es una desviación")),
        rule.origins.map((origin) => originTag(origin, rule)),
      ),
    ),
    rule.table && cells(rule, draft),
    rule.definitions.map((definition) => cases(rule, definition, draft)),
    rule.check && checkLine(rule, draft),
    draft.faults.filter(({ clause }) => clause === rule.id).map(({ message }) => h("p.remark.fail", message)),
  );
}

function originTag({ annex, basis, sources }, rule) {
  const standard = rule.is_choice ? t("Recommended", "Recomendado") : t("As in the standard", "Como en la norma");
  const words = annex ? `${t("Annex", "Anejo")} ${annex}` : standard;
  return h(
    "span.tag",
    { class: annex && "manual", title: sources.join("\n") || null },
    `${words} · ${t("basis", "base")}: ${basis}`,
  );
}

function cells({ id, table: { keys, headings, rows, annexes } }, draft) {
  const heading = ({ title, symbol: markup, unit }) => [
    h("span.column-title", subscripted(title)),
    symbol(markup),
    unit && h("span.unit", unit),
  ];
  const label = (cell) => (cell === "any" ? t("any", "cualquiera") : [cell].flat().join(", "));

  function line(original, index) {
    const key = `${id} row ${index}`;
    const row = draft.changes[key]?.row ?? original;
    const type = (column) => (text) => {
      const changed = row.with(column, written(text));
      draft.set(key, isSame(changed, original) ? null : { clause: id, keys, row: changed });
    };
    const name = original.slice(0, keys).map(label).join(", ");
    const cell = (value, column) =>
      column < keys
        ? h("td.fixed.key", label(value))
        : h(
            "td.number",
            { class: value !== original[column] && "edited" },
            textInput(shown(String(value ?? "-")), type(column), {
              "aria-label": `${headings[column].title}, ${name}`,
            }),
          );
    return h(
      "tr",
      row.map(cell),
      annexes.some(Boolean) && h("td.fixed.key.muted", annexes[index] || t("Recommended", "Recomendado")),
    );
  }

  const all = [...headings.map(heading), ...(annexes.some(Boolean) ? [t("Origin", "Origen")] : [])];
  return h("div.scroll", table("cells", all, rows.map(line)));
}

function cases(rule, { defines, title, symbol: markup, cases: originals }, draft) {
  const key = `${rule.id} ${defines}`;
  const stated = originals.map(({ when, then }) =>
    when ? { when: when.text, then: then.text } : { otherwise: then.text },
  );
  const isPlain = stated.length === 1 && "otherwise" in stated[0];
  const body = draft.changes[key]?.body;
  const current = body === undefined ? stated : isPlain ? [{ otherwise: body }] : body;

  function part(index, name, original, label) {
    const change = (text) => {
      const changed = current.with(index, { ...current[index], [name]: text });
      draft.set(key, isSame(changed, stated) ? null : { clause: rule.id, defines, body: isPlain ? text : changed });
    };
    const given = { clause: rule.id, defines, formula: current[index][name] };
    return formula(
      draft,
      `${key} ${index} ${name}`,
      given,
      original,
      change,
      isPlain ? title : `${title}, ${label} ${index + 1}`,
    );
  }

  const line = ({ when, then }, index) =>
    h(
      "div.case",
      { class: !isPlain && "conditional" },
      part(index, when ? "then" : "otherwise", then, t("case", "caso")),
      !isPlain && h("span.muted", when ? t("if", "si") : t("otherwise", "en otro caso")),
      when && part(index, "when", when, t("condition", "condición")),
    );
  return h(
    "div.definition",
    { key },
    h("div.defined", h("span", title), symbol(markup)),
    h("div.cases", originals.map(line)),
  );
}

function checkLine({ id, title, check }, draft) {
  const key = `${id} check`;
  const change = (text) => draft.set(key, text === check.text ? null : { clause: id, check: text });
  const given = { clause: id, formula: draft.changes[key]?.check ?? check.text };
  return h(
    "div.definition",
    h("div.defined", t("Passes if", "Cumple si")),
    h("div.cases", formula(draft, key, given, check, change, title)),
  );
}

function formula(draft, key, given, original, change, label) {
  const isEdited = given.formula !== original.text;
  const { math, fault } = isEdited ? draft.typesetOf(key, given) : original;
  const isLoneValue = /^\s*[-+]?[\d.,]+\s*[^-+*/(),\s]*\s*$/.test(given.formula);
  const props = {
    "aria-label": label,
    "aria-invalid": Boolean(fault),
    spellcheck: "false",
    class: isEdited && "edited",
  };
  return h(
    "div.formula",
    textInput(shown(given.formula), (text) => change(written(text)), props),
    fault ? h("p.remark.fail", fault) : !isLoneValue && trusted("div.typeset", math),
  );
}
