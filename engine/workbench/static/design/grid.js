// A table of the design, as a grid that takes typing, a paste or a dropped file.

import { afterRedraw, forgetTyping, h } from "../dom.js";
import {
  button,
  fold,
  icon,
  iconButton,
  linkButton,
  menu,
  subscripted,
  symbol,
  table,
  textInput,
  unseen,
} from "../parts.js";
import { isEmpty, isNumeric, readOnly, writtenFrom } from "../typing.js";
import { counted, t } from "../words.js";
import { control, derivedValue, idOf, remarkAt, remarkLine, waitingLink, withTitles } from "./field.js";
import { understanding } from "./table_record.js";

const ROWS_SHOWN = 200;
const NAME = { title: t("Name", "Nombre"), type: "text", unit: "" };

export function grid(design, section, form, remove) {
  const { session } = design;
  const { name } = section;
  const { stated, questions, row_counts } = session.state.form;
  const own = session.own[name];
  const isEditable = Array.isArray(own);
  const rows = (isEditable ? own : (stated[name] ?? [])).slice(0, ROWS_SHOWN).map((row) => row ?? {});
  const count = isEditable ? own.length : (row_counts[name] ?? 0);
  const open = questions.filter((question) => question.name.split(".")[0] === name);
  const quantityOf = (key) => (key === "name" ? NAME : session.declarations.quantities[`${name}.${key}`]);
  const inputs = inputColumns(form, name, rows, open).filter(quantityOf);
  const context = { design, form, section, rows, inputs, quantityOf, isEditable };
  const ondrop = (event) => event.dataTransfer.files[0] && form.importer.readFile(section, event.dataTransfer.files[0]);
  const waiting = {
    clauses: [...new Set(open.flatMap(({ clauses }) => clauses))],
    is_optional: open.every((question) => question.is_optional),
  };
  const start = () => {
    session.edit({ path: [name], value: [{}] });
    afterRedraw(() => document.getElementById(idOf([name, 0, "name"]))?.focus());
  };
  return h(
    "div.grid",
    { key: name, "data-name": name, ondrop },
    h(
      "header",
      h(
        "div.about",
        h("h2", section.title),
        h(
          "small",
          open.length > 0 && waitingLink(design, waiting, section.title),
          !open.length && !count && h("span.tag", t("optional", "opcional")),
          count > 0 && h("span", counted(count, t("row", "fila"), t("rows", "filas"))),
        ),
      ),
      h(
        "div.actions",
        !count && button([icon("add"), t("Type the rows", "Escribir las filas")], start, { "data-pins": true }),
        button(
          [icon("table"), t("Paste or open a file", "Pegar o abrir un archivo")],
          () => form.importer.open(section),
          { "data-pins": true },
        ),
        remove,
      ),
    ),
    count > 0 && [cells(context), remarks(context), isEditable ? tools(context) : origin(context, count)],
    !count && remarkLine(remarkAt(session, [name])),
  );
}

// Columns stay once they are shown, and new ones join at the right.
function inputColumns(form, name, rows, open) {
  const wanted = open.filter((question) => question.name !== name).map((question) => question.name.split(".")[1]);
  const typed = rows.flatMap(Object.keys);
  const kept = (form.columns.get(name) ?? []).filter(
    (key) => typed.includes(key) || wanted.includes(key) || form.opened.has(`${name}.${key}`),
  );
  const columns = [...new Set(["name", ...kept, ...typed, ...wanted])];
  form.columns.set(name, columns);
  return columns;
}

function cells(context) {
  const { design, form, section, rows, inputs, quantityOf, isEditable } = context;
  const { session } = design;
  const { values } = session.state.form;
  const derivedKeys = Object.keys(values)
    .filter((name) => name.startsWith(`${section.name}.`))
    .map((name) => name.split(".")[1]);
  const derived = form.opened.has(`${section.name} derived`) ? derivedKeys.filter((key) => !inputs.includes(key)) : [];
  const derivedAt = (key, index) => values[`${section.name}.${key}`]?.[index];

  function heading(key) {
    const { title, symbol: markup, unit_shown, range } = quantityOf(key);
    return h(
      "span",
      { title: [title, range].filter(Boolean).join(": ") },
      h("span.column-title", subscripted(title)),
      symbol(markup),
      unit_shown && h("span.unit", unit_shown),
    );
  }

  function inputCell(key, index) {
    const path = [section.name, index, key];
    const quantity = quantityOf(key);
    if (!isEditable)
      return h(
        "td.fixed",
        { key, class: !isNumeric(quantity) && "key" },
        readOnly(rows[index][key], quantity) || derivedAt(key, index),
      );
    const remark = remarkAt(session, path);
    const props = {
      id: idOf(path),
      "aria-label": `${quantity.title}, ${t("row", "fila")} ${index + 1}`,
      "aria-invalid": remark?.tone === "fail",
      placeholder: derivedAt(key, index),
      onfocus: () => form.opened.add(`${section.name}.${key}`),
      onpaste: (event) => paste(event, context, index, key),
      onkeydown: (event) => move(event, path),
    };
    const rename = (value) => session.type(value ? { path, value } : { path });
    return h(
      "td",
      { key, class: `${quantity.type} ${remark?.tone ?? ""}` },
      key === "name" ? textInput(rows[index].name, rename, props) : control(session, quantity, path, props),
    );
  }

  function line(_row, index) {
    const removeRow = () =>
      session.edit({ path: session.own[section.name].length > 1 ? [section.name, index] : [section.name] });
    return h(
      "tr",
      h("th", { scope: "row" }, index + 1),
      inputs.map((key) => inputCell(key, index)),
      derived.map((key) =>
        h(
          "td.fixed",
          { key },
          derivedAt(key, index) && derivedValue(design, `${section.name}.${key}`, derivedAt(key, index)),
        ),
      ),
      h(
        "td.row-tools",
        isEditable && iconButton("close", `${t("Remove row", "Quitar la fila")} ${index + 1}`, removeRow),
      ),
    );
  }

  const headings = [unseen(t("Row", "Fila")), ...[...inputs, ...derived].map(heading), unseen(t("Remove", "Quitar"))];
  return h("div.scroll", { tabindex: isEditable ? null : 0 }, table("cells", headings, rows.map(line)));
}

function remarks({ design: { session }, section }) {
  const { faults, form } = session.state;
  const found = [
    ...faults.map(({ path, message }) => ({ path, tone: "fail", text: message })),
    ...form.cautions.map((one) => ({ ...one, tone: "incomplete" })),
  ];
  const worded = ({ path, tone, text }) =>
    remarkLine({
      tone,
      text: typeof path[1] === "number" ? `${t("Row", "Fila")} ${path[1] + 1}: ${withTitles(session, text)}` : text,
    });
  return found
    .filter(({ path }) => path?.[0] === section.name)
    .slice(0, 8)
    .map(worded);
}

function derivedSwitch({ form, section }) {
  const key = `${section.name} derived`;
  const onchange = (event) => (event.target.checked ? form.opened.add(key) : form.opened.delete(key));
  return h(
    "label.option",
    h("input", { type: "checkbox", checked: form.opened.has(key), onchange }),
    t("Derived columns", "Columnas calculadas"),
  );
}

function tools(context) {
  const { design, form, section, inputs } = context;
  const { session } = design;
  const own = session.own[section.name];
  const label = t("Add a column…", "Añadir una columna…");
  const others = session
    .quantitiesOf(section.name)
    .filter(([name, quantity]) => quantity.in_use && !inputs.includes(name.split(".")[1]))
    .map(([name, { title, is_input }]) => [
      name.split(".")[1],
      is_input ? title : `${title} (${t("override", "sustituir")})`,
    ]);

  function addColumn(key) {
    form.opened.add(`${section.name}.${key}`);
    form.columns.get(section.name).push(key);
  }

  function addRow() {
    session.edit({ path: [section.name, own.length], value: {} });
    afterRedraw(() => document.getElementById(idOf([section.name, own.length, inputs[1] ?? "name"]))?.focus());
  }

  return h(
    "footer",
    button([icon("add"), t("Add a row", "Añadir una fila")], addRow),
    menu(label, others, addColumn),
    derivedSwitch(context),
    own.length > ROWS_SHOWN && h("span.muted", firstRowsOnly()),
  );
}

const firstRowsOnly = () =>
  t(`The first ${ROWS_SHOWN} rows are shown.`, `Se muestran las primeras ${ROWS_SHOWN} filas.`);

function origin(context, count) {
  const { design, section, rows } = context;
  const { session } = design;
  const { records = [], is_whole } = session.state.form.origins[section.name] ?? {};
  const copy = () => session.edit({ path: [section.name], value: rows });
  const inherited =
    isEmpty(session.own[section.name]) && `${t("From", "De")} ${[session.own.extends].flat().join(", ")}.`;
  return h(
    "footer",
    h("p.muted", inherited, " ", count > ROWS_SHOWN && firstRowsOnly()),
    records
      .slice(0, 1)
      .map((record) =>
        fold(context.form.opened, `${section.name} record`, `${t("Read from", "Leída de")} ${record.source}`, () =>
          understanding(record, context.quantityOf),
        ),
      ),
    derivedSwitch(context),
    is_whole &&
      linkButton(t("Copy the rows into the design, to edit them", "Copiar las filas al proyecto para editarlas"), copy),
  );
}

function move(event, [name, index, key]) {
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !event.target.matches("input")) return;
  event.preventDefault();
  const next = document.getElementById(idOf([name, index + step, key]));
  next?.focus();
  next?.select();
}

// Cells without headings fill the grid from the cursor, as in a spreadsheet. With headings, the table reader takes them.
function paste(event, { design: { session }, form, section, inputs, quantityOf }, index, key) {
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
  if (!/[\t\n]/.test(text) || event.target.matches("textarea")) return;
  event.preventDefault();
  const lines = text.split(/\r?\n/).map((line) => line.split("\t"));
  const hasNumbers = (line) => line.some((cell) => /^\s*[-+−]?[\d.,]+\s*\D{0,8}\d?$/.test(cell));
  const keys = inputs.slice(inputs.indexOf(key));
  const hasHeadings = !hasNumbers(lines[0]) && lines.some((line) => hasNumbers(line) || /[;,]\d/.test(line[0]));
  if (hasHeadings || lines.some((line) => line.length > keys.length)) return form.importer.readText(section, text);
  const rows = session.own[section.name];
  const edits = lines.flatMap((line, offset) => {
    const at = index + offset;
    const typed = line.map((cell, column) => [keys[column], writtenFrom(cell, quantityOf(keys[column]))]);
    if (at >= rows.length)
      return { path: [section.name, at], value: Object.fromEntries(typed.filter(([, value]) => value !== null)) };
    return typed.map(([column, value]) => ({ path: [section.name, at, column], ...(value !== null && { value }) }));
  });
  forgetTyping();
  session.edit(...edits);
}
