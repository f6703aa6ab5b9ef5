// How a table from elsewhere was understood.

import { h } from "../dom.js";
import { table } from "../parts.js";
import { t } from "../words.js";

export const PLACING = {
  name: t("Name of the row", "Nombre de la fila"),
  from: t("From (depth or level)", "Desde (profundidad o cota)"),
  to: t("To (depth or level)", "Hasta (profundidad o cota)"),
  level: t("Level", "Cota"),
  block: t("Name of the borehole or block", "Nombre del sondeo o bloque"),
};

export function readingNotes({ left_out, readings }) {
  const notes = [...readings, ...left_out.map((phrase) => `${t("Left out", "Se omite")}: ${phrase}.`)];
  return (
    notes.length > 0 &&
    h(
      "ul.messages.readings",
      notes.map((note) => h("li.manual", note)),
    )
  );
}

export function understanding(record, quantityOf) {
  const row = ({ header, key, unit }) =>
    h("tr", h("td", header), h("td", PLACING[key] ?? quantityOf(key)?.title ?? key), h("td", unit));
  const headings = [t("Heading", "Cabecera"), t("Read as", "Se lee como"), t("Unit", "Unidad")];
  return [table("plain", headings, record.columns.map(row)), readingNotes(record)];
}
