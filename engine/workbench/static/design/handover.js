// The title block, the reports, and the comparison with an earlier revision.

import { h } from "../dom.js";
import { card, filePicker, icon, iconButton, labelled, problem, progressOf, select, textInput } from "../parts.js";
import { call, download, Task } from "../server.js";
import { encoded } from "../upload.js";
import { t } from "../words.js";
import { valueAt } from "./edits.js";
import { remarkAt, remarkLine } from "./field.js";
import { revisions } from "./revisions.js";

const TITLE_BLOCK = {
  job: t("Job", "Trabajo"),
  client: t("Client", "Cliente"),
  office: t("Office", "Oficina"),
  revision: t("Revision", "Revisión"),
  date: t("Date", "Fecha"),
  author: t("Prepared by", "Realizado por"),
  checker: t("Checked by", "Comprobado por"),
};
const FORMATS = [
  ["pdf", "PDF", t("To print and sign", "Para imprimir y firmar")],
  ["docx", "Word", t("With its own equations", "Con sus propias ecuaciones")],
  ["html", t("Web page", "Página web"), t("Every symbol is a link", "Cada símbolo es un enlace")],
  ["xlsx", "Excel", t("The compliance matrix", "La matriz de cumplimiento")],
  ["md", "Markdown", t("Plain text", "Texto sencillo")],
  ["json", "JSON", t("To verify later", "Para verificar más tarde")],
];
const SETTINGS = [
  [
    "detail",
    t("Detail", "Detalle"),
    [
      ["summary", t("Summary", "Resumen")],
      ["standard", t("Standard", "Normal")],
      ["full", t("Full", "Completo")],
    ],
  ],
  [
    "units",
    t("Units", "Unidades"),
    [
      ["SI", "SI"],
      ["technical", t("Technical", "Técnicas")],
      ["American", t("American", "Americanas")],
    ],
  ],
  ["digits", t("Significant digits", "Cifras significativas"), ["3", "4", "5", "6"].map((digits) => [digits, digits])],
];
const settings = { detail: "standard", units: "SI", digits: "4" };

const setting = ([key, label, options]) =>
  labelled(
    label,
    select(options, settings[key], (value) => (settings[key] = value)),
  );

export function handoverTab(design) {
  const { session } = design;
  const report = new Task();
  const attaching = new Task();
  const comparison = revisions(design);

  function titleField([key, label]) {
    const path = ["document", key];
    const change = (value) => session.type({ path, value: value || null });
    const placeholder = session.state.own.document?.[key] ? null : session.state.form?.stated.document?.[key];
    return h(
      "div",
      labelled(label, textInput(session.own.document?.[key], change, { placeholder })),
      remarkLine(remarkAt(session, path)),
    );
  }

  const logoPath = ["document", "logo"];
  const answersPath = ["confirm", "file"];

  // A file that the design names is first copied beside it.
  function attachment(path, label, accept) {
    const name = valueAt(session.own, path);
    async function attach(file) {
      const kept = await attaching.run(async () =>
        call("upload", { file: session.file, name: file.name, content: await encoded(file) }),
      );
      if (kept)
        session.edit(
          typeof session.own[path[0]] === "string" ? { path: [path[0]], value: kept.name } : { path, value: kept.name },
        );
    }
    const remove = iconButton("close", `${t("Remove", "Quitar")}: ${name}`, () => session.edit({ path }));
    return h(
      "div.attachment",
      h("div.actions", name ? [name, remove] : filePicker(label, attach, accept)),
      remarkLine(remarkAt(session, path)),
    );
  }

  function formatTile([format, name, purpose]) {
    const onclick = () =>
      report.isRunning ||
      report.run(() =>
        download("report", { ...session.subject, ...settings, digits: Number(settings.digits), format }),
      );
    const disabled = !session.isCurrent || !session.state.outcome;
    return h("button.tile", { type: "button", disabled, onclick }, h("b", name), h("small", purpose), icon("download"));
  }

  const view = () => [
    card(
      t("Title block", "Cajetín"),
      null,
      h(
        "div.body.columns.four",
        Object.entries(TITLE_BLOCK).map(titleField),
        attachment(logoPath, t("Add a logo", "Añadir un logotipo"), ".png,.jpg,.jpeg"),
      ),
    ),
    card(
      t("Reports", "Informes"),
      null,
      h(
        "div.body.stack",
        h("div.columns.three", SETTINGS.map(setting)),
        h("div.tiles.small", FORMATS.map(formatTile)),
        progressOf(report),
        h(
          "div.spread",
          h(
            "span.muted",
            t(
              "Manual requirements can be answered in the Excel file.",
              "Los requisitos manuales pueden responderse en el archivo de Excel.",
            ),
          ),
          attachment(answersPath, t("Take the answers back", "Recuperar las respuestas"), ".xlsx"),
        ),
        problem(attaching.error),
      ),
    ),
    comparison.view(),
  ];
  return { label: t("Hand over", "Entregar"), view };
}
