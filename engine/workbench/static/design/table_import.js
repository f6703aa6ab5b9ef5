// A pasted or dropped table is shown as it was understood, and enters the design only when the user accepts it.

import { h } from "../dom.js";
import {
  button,
  dialog,
  filePicker,
  labelled,
  primary,
  problem,
  progressOf,
  select,
  symbol,
  table,
  textInput,
} from "../parts.js";
import { call, Task } from "../server.js";
import { readOnly } from "../typing.js";
import { encoded, uploadLimit } from "../upload.js";
import { capitalised, counted, t } from "../words.js";
import { withTitles } from "./field.js";
import { PLACING, readingNotes } from "./table_record.js";

const DECIMALS = [
  ["", t("As found", "Según se deduzca")],
  ["comma", t("Comma", "Coma")],
  ["point", t("Point", "Punto")],
];
const ORDERS = [
  ["", t("As found", "Según se deduzca")],
  ["top_down", t("From the top down", "De arriba abajo")],
  ["bottom_up", t("From the bottom up", "De abajo arriba")],
];

export function tableImport({ session }) {
  let open = null; // the section, its text or file, and the user's corrections
  let reading = null;
  let saving = null;

  const quantityOf = (key) => session.declarations.quantities[`${open.section.name}.${key}`];
  const content = () => encoded(open.file ?? new Blob([open.text]));

  function start(section, source = {}) {
    open = { section, text: "", file: null, options: {}, picked: 0, ...source };
    [reading, saving] = [new Task(), new Task()];
    return (open.text || open.file) && read();
  }

  function read() {
    const { section, file, options } = open;
    return reading.run(async () =>
      call("read_table", {
        ...session.subject,
        table: section.name,
        name: file?.name,
        options,
        content: await content(),
      }),
    );
  }

  function correct(key, value) {
    const merged = typeof value === "object" ? { ...open.options[key], ...value } : value || undefined;
    open.options = { ...open.options, [key]: merged };
    return read();
  }

  // Short tables become rows of the design. Long ones, and several at once, stay in a file beside it.
  async function valueFor(tables) {
    const [{ rows, count, is_order_known }] = tables;
    if (tables.length === 1 && count === rows.length)
      return is_order_known ? { order: reading.result.order, rows } : rows;
    const name = open.file?.name ?? `${open.section.name}.csv`;
    const kept = await call("upload", { file: session.file, name, content: await content() });
    const block = tables.length > 1 ? "all" : reading.result.tables.length > 1 ? tables[0].name : undefined;
    return JSON.parse(JSON.stringify({ file: kept.name, block, ...open.options }));
  }

  async function accept(tables) {
    const value = await saving.run(() => valueFor(tables));
    if (!value) return;
    session.edit({ path: [open.section.name], value });
    open = null;
  }

  function source() {
    const oninput = (event) => {
      open.text = event.target.value;
      return open.text && read();
    };
    const pick = (file) => start(open.section, { file });
    const placeholder = t(
      "Paste the cells here, with their headings, or drop a file.",
      "Pegue aquí las celdas, con sus cabeceras, o suelte un archivo.",
    );
    return h(
      "div.import-source",
      open.file
        ? h("b", open.file.name)
        : h("textarea", {
            "aria-label": placeholder,
            placeholder,
            autofocus: true,
            wrap: "off",
            rows: 5,
            value: open.text,
            oninput,
          }),
      h(
        "div.actions",
        filePicker(t("Open a file", "Abrir un archivo"), pick),
        h("small", `CSV, Excel, ODS, AGS4, GEF · ${t("up to", "hasta")} ${uploadLimit()}`),
      ),
    );
  }

  function unknownWords(quantity) {
    const { title } = session.declarations.quantities[quantity];
    return t(
      `${title}: some words are not known. Say what each is.`,
      `${title}: hay palabras que no se reconocen. Indique qué es cada una.`,
    );
  }

  function ask(question, quantity) {
    const { word, heading, key } = question;
    const once = (change, props) =>
      h("input", { type: "text", onchange: (event) => change(event.target.value), ...props });
    if (question.for === "choice") {
      const { choices } = session.declarations.quantities[quantity];
      const options = [["", ""], ...choices.map(([choice, meaning]) => [choice, capitalised(meaning)])];
      return h(
        "div",
        { key: word },
        labelled(
          `“${word}” ${t("is", "es")}`,
          select(options, "", (choice) => correct("values", { [word]: choice })),
        ),
      );
    }
    if (question.for === "unit") {
      const setUnit = (unit) => correct("columns", { [heading]: `${key} [${unit}]` });
      return labelled(
        `${t("Unit of", "Unidad de")} “${heading}”`,
        once(setUnit, { placeholder: quantityOf(key)?.unit }),
      );
    }
    if (question.for === "base")
      return labelled(
        t("The first row starts at", "La primera fila empieza en"),
        once((level) => correct("base", level), { placeholder: "0 m" }),
      );
    return h(
      "div",
      button(`${t("Leave out", "Omitir")} “${heading}”`, () => correct("columns", { [heading]: "ignore" })),
    );
  }

  function mapping({ columns }) {
    const own = Object.entries(session.declarations.quantities).filter(([name]) =>
      name.startsWith(`${open.section.name}.`),
    );
    const inputs = own.filter(([, { is_input }]) => is_input).map(([name, { title }]) => [name.split(".")[1], title]);
    const placing = Object.entries(PLACING).filter(([key]) => reading.result.has_extent || key === "name");
    const ignored = Object.entries(open.options.columns ?? {}).filter(([, to]) => to === "ignore");

    function line({ header, key, unit }) {
      const options = [
        ["", t("Unknown: left out", "Desconocida: se omite")],
        ["ignore", t("Leave it out", "Omitirla")],
        ...placing,
        ...inputs,
      ];
      if (!options.some(([one]) => one === key)) options.push([key, PLACING[key] ?? quantityOf(key)?.title ?? key]);
      const readAs = (to) => correct("columns", { [header]: to || "ignore" });
      const unitProps = {
        "aria-label": `${t("Unit of", "Unidad de")} ${header}`,
        onchange: (event) => readAs(`${key} [${event.target.value}]`),
      };
      return h(
        "tr",
        { key: header, class: !key && "incomplete" },
        h("td", h("b", header)),
        h("td", select(options, key, readAs, { "aria-label": `${header}: ${t("read as", "se lee como")}` })),
        h("td", unit && textInput(unit, () => {}, unitProps)),
      );
    }
    const all = [...columns, ...ignored.map(([header]) => ({ header, key: "ignore" }))];
    return table(
      "plain.mapping",
      [t("Heading", "Cabecera"), t("Read as", "Se lee como"), t("Unit", "Unidad")],
      all.map(line),
    );
  }

  function preview({ rows }) {
    const keys = [...new Set(rows.flatMap(Object.keys))];
    const quantity = (key) => quantityOf(key) ?? { title: t("Name", "Nombre") };
    const heading = (key) => [
      h("span.column-title", quantity(key).title),
      symbol(quantity(key).symbol),
      h("span.unit", quantity(key).unit_shown),
    ];
    const line = (row) =>
      h(
        "tr",
        keys.map((key) => h("td.fixed", readOnly(row[key], quantity(key)))),
      );
    return h("div.scroll", { tabindex: 0 }, table("cells", keys.map(heading), rows.map(line)));
  }

  function findings({ tables, faults, order }) {
    const shown = tables[open.picked] ?? tables[0];
    const setting = (key, label, options) =>
      labelled(
        label,
        select(options, open.options[key] ?? "", (value) => correct(key, value)),
      );
    const pick = (index) => (open.picked = Number(index));
    return [
      h(
        "div.columns.three",
        tables.length > 1 &&
          labelled(
            t("Table", "Tabla"),
            select(
              tables.map(({ name }, index) => [String(index), name]),
              String(open.picked),
              pick,
            ),
          ),
        setting("decimal", t("Decimal mark", "Separador decimal"), DECIMALS),
        order && setting("order", t("The rows are listed", "Las filas van"), ORDERS),
      ),
      faults.map(({ text, asks, quantity }) =>
        h(
          "div.notice.fail",
          { role: "alert" },
          h("p", asks[0]?.for === "choice" ? unknownWords(quantity) : withTitles(session, text)),
          asks.length > 0 &&
            h(
              "div.columns.three",
              asks.map((one) => ask(one, quantity)),
            ),
        ),
      ),
      shown && [
        h("h3", t("How it was understood", "Cómo se ha entendido")),
        mapping(shown.record),
        readingNotes(shown.record),
        h("h3", t("The rows", "Las filas")),
        preview(shown),
      ],
    ];
  }

  function decision({ tables }) {
    const shown = tables[open.picked] ?? tables[0];
    const disabled = reading.isRunning || saving.isRunning || !shown.count;
    const all = t(`Check all ${tables.length}: the worst governs`, `Comprobar las ${tables.length}: manda la peor`);
    return h(
      "footer.actions",
      primary(
        `${t("Use", "Usar")} ${counted(shown.count, t("row", "fila"), t("rows", "filas"))}`,
        () => accept([shown]),
        { disabled },
      ),
      tables.length > 1 && button(all, () => accept(tables), { disabled }),
      session.state.form.row_counts[open.section.name] > 0 &&
        h("span.muted", t("They replace the rows that are there.", "Sustituyen a las filas actuales.")),
    );
  }

  function view() {
    if (!open) return null;
    const ondrop = (event) => event.dataTransfer.files[0] && start(open.section, { file: event.dataTransfer.files[0] });
    const found = (open.text || open.file) && reading.result;
    return dialog(
      "drawer",
      open.section.title,
      () => (open = null),
      h(
        "div.steps.body.stack",
        { ondrop },
        source(),
        found ? findings(found) : progressOf(reading),
        problem(saving.error),
      ),
      found?.tables.length > 0 && decision(found),
    );
  }

  return {
    view,
    open: start,
    readText: (section, text) => start(section, { text }),
    readFile: (section, file) => start(section, { file }),
  };
}
