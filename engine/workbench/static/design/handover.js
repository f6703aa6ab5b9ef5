// The title block, the reports, and the comparison with an earlier revision.

import { h } from "../dom.js";
import { card, icon, labelled, progressOf, textInput } from "../parts.js";
import { download, Task } from "../server.js";
import { t } from "../words.js";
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
  ["html", t("Web page", "Página web"), t("Every symbol is a link", "Cada símbolo es un enlace")],
  ["xlsx", "Excel", t("The compliance matrix", "La matriz de cumplimiento")],
  ["md", "Markdown", t("Plain text", "Texto sencillo")],
  ["json", "JSON", t("To verify later", "Para verificar más tarde")],
];

export function handoverTab(design) {
  const { session } = design;
  const report = new Task();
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

  function formatTile([format, name, purpose]) {
    const onclick = () => report.isRunning || report.run(() => download("report", { ...session.subject, format }));
    const disabled = !session.isCurrent || !session.state.outcome;
    return h("button.tile", { type: "button", disabled, onclick }, h("b", name), h("small", purpose), icon("download"));
  }

  const view = () => [
    card(t("Title block", "Cajetín"), null, h("div.body.columns.four", Object.entries(TITLE_BLOCK).map(titleField))),
    card(
      t("Reports", "Informes"),
      null,
      h("div.body", h("div.tiles.small", FORMATS.map(formatTile)), progressOf(report)),
    ),
    comparison.view(),
  ];
  return { label: t("Hand over", "Entregar"), view };
}
