// Keeps the design as it stands, and compares it with one kept earlier.

import { h } from "../dom.js";
import { clauseMovements, fromTo, valueMovements } from "../movements.js";
import {
  button,
  card,
  dated,
  downloads,
  fold,
  labelled,
  progressOf,
  select,
  textInput,
  verdictChip,
} from "../parts.js";
import { call, Task } from "../server.js";
import { t } from "../words.js";

export function revisions(design) {
  const { session } = design;
  const [keeping, comparing, report] = [new Task(), new Task(), new Task()];
  const opened = new Set();
  let label = null;
  let earlier = "";

  async function keep(event) {
    event.preventDefault();
    const kept = await keeping.run(() => call("keep_revision", { ...session.subject, label: labelShown() }));
    await design.listAgain();
    earlier = kept?.file ?? earlier;
  }

  const labelShown = () => label ?? String(session.own.document?.revision ?? "");

  function compare(event) {
    event.preventDefault();
    return comparing.run(() => call("compare", { ...session.subject, earlier }), session.basis + earlier);
  }

  function findings({ verdicts, is_reproduced, inputs, clauses, values }) {
    const unlike = t(
      "Today's rules do not give the stored result again. It is compared as it was stored.",
      "Las reglas de hoy no reproducen el resultado guardado. Se compara tal como se guardó.",
    );
    return [
      h(
        "div.spread",
        fromTo(...verdicts.map(verdictChip)),
        downloads(report, "comparison_report", { ...session.subject, earlier }),
      ),
      progressOf(report),
      !inputs.length && h("p", t("No input differs.", "Ningún dato difiere.")),
      !is_reproduced && h("p.remark.incomplete", unlike),
      valueMovements(inputs, t("Input", "Dato")),
      clauseMovements(clauses),
      values.length > 0 &&
        fold(opened, "values", `${t("Values that moved", "Valores que varían")} (${values.length})`, () =>
          valueMovements(values),
        ),
    ];
  }

  function view() {
    const newestFirst = design.files("result").sort((a, b) => b.changed - a.changed);
    const options = [["", ""], ...[...newestFirst, ...design.files("design")].map(({ file }) => [file, file])];
    const disabled = !session.isCurrent || !session.state.outcome;
    return card(
      t("Revisions", "Revisiones"),
      null,
      h(
        "div.body.columns",
        { "data-own-undo": true },
        h(
          "form.inline",
          { onsubmit: keep },
          labelled(
            t("Keep it as revision", "Guardarlo como revisión"),
            textInput(labelShown(), (typed) => (label = typed), { placeholder: "A" }),
          ),
          button(t("Keep", "Guardar"), null, { type: "submit", disabled }),
        ),
        h(
          "form.inline",
          { onsubmit: compare },
          labelled(
            t("Compare with", "Comparar con"),
            select(options, earlier, (file) => (earlier = file)),
          ),
          button(t("Compare", "Comparar"), null, { type: "submit", disabled: disabled || !earlier }),
        ),
        keeping.result &&
          h("p.muted.wide", { role: "status" }, `${t("Kept in", "Guardado en")} ${keeping.result.file}`),
      ),
      h(
        "div.body",
        progressOf(keeping),
        progressOf(comparing),
        comparing.result && dated(comparing.basis === session.basis + earlier, findings(comparing.result)),
      ),
    );
  }
  return { view };
}
