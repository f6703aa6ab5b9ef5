// Says when what was typed is not in the file, and asks what to do where two people changed it.

import { h } from "../dom.js";
import { button, primary, table } from "../parts.js";
import { localised } from "../typing.js";
import { t } from "../words.js";
import { valueAt } from "./edits.js";

export function unsavedNotice(session) {
  const { refusal, pending } = session;
  const discard = button(t("Discard my changes", "Descartar mis cambios"), () => session.discardMine());
  if (session.hasConflict) return conflict(session, discard);
  if (refusal) {
    const kept = t(
      " What you typed is kept in this browser until then.",
      " Lo que ha escrito se conserva en este navegador hasta entonces.",
    );
    const retry = primary(t("Try again", "Reintentar"), () => session.keepMine());
    return h(
      "div.notice.fail",
      { role: "alert" },
      h("p", refusal.message, refusal.isUnreachable && pending.length > 0 && kept),
      pending.length > 0 && !refusal.isUnreachable && h("div.actions", retry, discard),
    );
  }
  const reloaded = t(
    "The file was changed elsewhere. This is its new version.",
    "El archivo se ha cambiado en otro lugar. Esta es su nueva versión.",
  );
  return session.wasChangedElsewhere && h("div.notice.manual", { role: "status" }, reloaded);
}

function conflict(session, discard) {
  const edits = [...new Map(session.pending.map((edit) => [JSON.stringify(edit.path), edit])).values()];
  const isWholeText = edits.some(({ path }) => !path.length);
  const row = ({ path, value }) =>
    h(
      "tr",
      h("td", nameOf(path, session)),
      h("td", inWords(valueAt(session.state.own, path))),
      h("td", inWords(value)),
    );
  const headings = [t("Input", "Dato"), t("In the file now", "Ahora en el archivo"), t("You typed", "Usted escribió")];
  return h(
    "div.notice.incomplete",
    { role: "alert" },
    h(
      "p",
      h("b", t("Someone else changed this file meanwhile. ", "Otra persona ha cambiado este archivo entretanto. ")),
      t(
        "Your changes are not saved, and nothing was overwritten.",
        "Sus cambios no se han guardado y no se ha sobrescrito nada.",
      ),
    ),
    isWholeText
      ? h(
          "p",
          t("Your text is under File, should you wish to copy it.", "Su texto está en Archivo, por si desea copiarlo."),
        )
      : table("plain", headings, edits.map(row)),
    h(
      "div.actions",
      !isWholeText &&
        primary(t("Apply mine to the new version", "Aplicar los míos a la nueva versión"), () => session.keepMine()),
      discard,
    ),
  );
}

function nameOf(path, session) {
  const title = session.declarations?.quantities[`${path[0]}.${path.at(-1)}`]?.title;
  if (!title) return path.map((key) => (typeof key === "number" ? key + 1 : key)).join(" › ");
  return path.length === 3 ? `${title}, ${t("row", "fila")} ${path[1] + 1}` : title;
}

const localisedMeasure = (text) => text.replace(/^-?\d+\.\d+(?= |$)/, localised);

function inWords(value) {
  if (typeof value === "boolean") return value ? t("yes", "sí") : t("no", "no");
  return typeof value === "object" && value
    ? Object.values(value).map(inWords).join("; ")
    : localisedMeasure(String(value ?? "–"));
}
