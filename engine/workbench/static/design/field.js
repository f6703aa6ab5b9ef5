// One quantity in the form: what it is, its control, and what is wrong with it.

import { afterRedraw, h } from "../dom.js";
import { iconButton, linkButton, select, subscripted, symbol, textInput } from "../parts.js";
import { isBareNumber, isEmpty, isGridOfNumbers, shownFrom, writtenFrom } from "../typing.js";
import { capitalised, counted, matches, t } from "../words.js";
import { isSame, valueAt } from "./edits.js";

const CHOICES_LISTED = 40;
const NAMES_SUGGESTED = 12;

export const idOf = (path) => `field-${path.join("-")}`;

// Faults are written for the file, with keys such as tank.R. The form has names.
export function withTitles({ declarations }, text) {
  const titleOf = (name) => declarations?.quantities[name]?.title;
  const keys = /(?<![\w"/])[a-z_]+\.\w+/g;
  const explained = [...text.matchAll(keys)].map(([name]) => name).filter(titleOf);
  const bare = explained.reduce((words, name) => words.replace(`${name} (${titleOf(name)})`, name), text);
  return bare.replace(keys, (name, position) => {
    const title = titleOf(name);
    return title && position ? t(`“${title}”`, `«${title}»`) : (title ?? name);
  });
}

export function remarkAt(session, path) {
  const { state } = session;
  const isHere = (item) => item.path && isSame(item.path.slice(0, path.length), path);
  const fault = state.faults.find(isHere);
  const caution = state.form?.cautions.find(isHere);
  return fault
    ? { tone: "fail", text: withTitles(session, fault.message) }
    : caution && { tone: "incomplete", text: withTitles(session, caution.text) };
}

export const remarkLine = (remark, id) => remark && h("p.remark", { id, class: remark.tone }, remark.text);

export function waitingLink(design, question, title) {
  const { clauses, is_optional, may_follow } = question;
  const count = clauses.length;
  const label = is_optional
    ? t(`can bring in ${count} more clauses`, `puede activar ${count} cláusulas más`)
    : counted(count, t("clause waits", "cláusula espera"), t("clauses wait", "cláusulas esperan"));
  const show = () => design.showClauses({ ids: clauses, label: `${t("Waiting for", "A la espera de")}: ${title}` });
  return [
    is_optional && h("span.tag", t("optional", "opcional")),
    linkButton(label, show),
    may_follow && h("span", t("may follow from other answers", "puede deducirse de otras respuestas")),
  ];
}

export function field(design, name, form, sectionTitle) {
  const { session } = design;
  const quantity = session.declarations.quantities[name];
  const path = name.split(".");
  const id = idOf(path);
  const own = valueAt(session.own, path);
  const inherited = valueAt(session.state.form.stated, path);
  const isInherited = isEmpty(own) && isEmpty(valueAt(session.state.own, path)) && !isEmpty(inherited);
  const derived = session.state.form.values[name];
  const question = session.state.form.questions.find((one) => one.name === name);
  const isAsked = question || session.state.form.offers.includes(name);
  const isDerived = derived !== undefined && isEmpty(own) && !isAsked && !form.overriding.has(name);
  const assumption = session.state.form.assumptions[name];
  const remark = remarkAt(session, path);
  const notes = [
    sectionTitle && h("span", sectionTitle),
    question && waitingLink(design, question, quantity.title),
    !isDerived && quantity.range && h("span", quantity.range),
    !isDerived && isEmpty(own) && quantity.usual && h("span", quantity.usual),
    assumption && h("span", subscripted(withTitles(session, assumption))),
    isInherited && h("span.tag", `${t("from", "de")} ${[session.own.extends].flat().join(", ")}`),
    !isEmpty(own) && !quantity.is_input && h("span.tag.incomplete", t("overrides the rules", "sustituye a las reglas")),
  ];

  function override() {
    form.overriding.add(name);
    afterRedraw(() => document.getElementById(id).focus());
  }

  function clear() {
    form.overriding.delete(name);
    session.edit({ path });
  }

  const props = {
    id,
    "aria-labelledby": `${id}-label`,
    "aria-describedby": `${id}-notes ${id}-remark`,
    "aria-invalid": remark?.tone === "fail",
    onfocusin: () => form.overriding.add(name), // so that it stays a field while it is empty
    placeholder: isInherited ? shownFrom(inherited, quantity) : derived,
  };
  const canClear = !isEmpty(own) || (form.overriding.has(name) && derived !== undefined);
  return h(
    "div.field",
    { key: name, "data-name": name },
    h(
      "div.about",
      h("label", { id: `${id}-label`, for: isDerived ? null : id }, subscripted(withTitles(session, quantity.title))),
      h("small", { id: `${id}-notes` }, notes),
    ),
    symbol(quantity.symbol),
    isDerived
      ? derivedValue(design, name, derived, !isGridOfNumbers(quantity) && quantity.unit_shown)
      : control(session, quantity, path, props),
    isDerived && iconButton("edit", `${t("Override", "Sustituir")}: ${quantity.title}`, override),
    !isDerived &&
      canClear &&
      (!quantity.is_input || quantity.type === "boolean") &&
      iconButton("close", `${t("Clear", "Borrar")}: ${quantity.title}`, clear),
    remarkLine(remark, `${id}-remark`),
  );
}

export function derivedValue({ session, explain }, name, text, unit) {
  const props = { type: "button", title: t("Show the derivation", "Ver el cálculo"), onclick: () => explain(name) };
  const isStale = !session.isCurrent || !session.state.outcome;
  return h(
    "button.derived",
    {
      ...props,
      class: [/^[−\d]/.test(text) ? "number" : "words", isStale ? "stale" : ""].join(" "),
      disabled: !session.state.outcome,
    },
    h("b", text),
    unit && h("span.unit", unit),
  );
}

export function control(session, quantity, path, props) {
  const own = valueAt(session.own, path);
  const isCell = path.length === 3;
  // An emptied key stays in the file with its comment. An emptied cell leaves its row.
  const change = (value) => session.type(value === null && isCell ? { path } : { path, value });
  if (quantity.type === "boolean" || quantity.type === "choice") {
    const isSaved = isSame(own, valueAt(session.state.own, path));
    const understood = isSaved ? (valueAt(session.state.form.stated, path) ?? own) : own;
    if (quantity.choices.length > CHOICES_LISTED) return nameAmong(quantity, own, change, props);
    if (quantity.type === "boolean" && !isCell) return yesOrNo(understood, change, props);
    return choice(quantity, isEmpty(own) ? null : understood, change, props);
  }
  const text = shownFrom(own, quantity);
  const typed = (words) => change(writtenFrom(words, quantity));
  if (isGridOfNumbers(quantity)) {
    const advice =
      quantity.type === "polyline"
        ? t("x; y, a point on each line", "x; y, un punto por línea")
        : t("a row on each line", "una fila por línea");
    const rows = Math.min(Math.max(text.split("\n").length, 2), 8);
    return h(
      "span.measure",
      h("textarea", { ...props, placeholder: advice, rows, value: text, oninput: (e) => typed(e.target.value) }),
      !isCell && h("span.unit", quantity.unit_shown),
    );
  }
  const input = textInput(text, typed, { inputmode: "decimal", spellcheck: "false", ...props });
  return isCell
    ? input
    : h("span.measure", input, h("span.unit", (!text || isBareNumber(text)) && quantity.unit_shown));
}

function yesOrNo(value, change, { placeholder, ...props }) {
  const option = (answer, label) =>
    h(
      "label",
      h("input", { type: "radio", name: props.id, checked: value === answer, onchange: () => change(answer) }),
      h("span", label),
    );
  return h(
    "span.segments",
    { ...props, role: "radiogroup", tabindex: -1 },
    option(true, t("Yes", "Sí")),
    option(false, "No"),
  );
}

// Too many for a list, as the towns of a country: the name is typed, and those that fit are suggested.
function nameAmong(quantity, own, change, props) {
  const list = `${props.id}-names`;
  const isTypedIn = document.activeElement?.id === props.id;
  const fitting = isTypedIn ? quantity.choices.filter(([name]) => matches(String(own ?? ""), name)) : [];
  const options = fitting.slice(0, NAMES_SUGGESTED).map(([name]) => h("option", { key: name, value: name }));
  const placeholder = props.placeholder ?? t("Type its name", "Escriba su nombre");
  return h(
    "span",
    textInput(own, (typed) => change(typed.trim() || null), { ...props, placeholder, list }),
    h("datalist", { id: list }, options),
  );
}

function choice(quantity, value, change, { placeholder, ...props }) {
  const isFact = quantity.type === "boolean";
  const options = isFact
    ? [
        ["true", t("Yes", "Sí")],
        ["false", "No"],
      ]
    : quantity.choices.map(([key, meaning]) => [key, capitalised(meaning)]);
  const shown = String(value ?? "");
  const unknown = shown && !options.some(([key]) => key === shown) ? [[shown, shown]] : [];
  const picked = (key) => change(key === "" ? null : isFact ? key === "true" : key);
  return select(
    [["", options.find(([key]) => key === placeholder)?.[1] ?? placeholder ?? ""], ...unknown, ...options],
    shown,
    picked,
    props,
  );
}
