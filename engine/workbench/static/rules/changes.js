// Beside the rules: what the draft changes, what that does to the folder's designs, and saving it.

import { h } from "../dom.js";
import { clauseMovements, fromTo, valueMovements } from "../movements.js";
import {
  address,
  button,
  dated,
  dialog,
  downloads,
  fold,
  labelled,
  linkButton,
  primary,
  problem,
  progressOf,
  select,
  textInput,
  verdictChip,
} from "../parts.js";
import { call, Task } from "../server.js";
import { counted, t } from "../words.js";

export function changesPanel(draft, { annexes, reload, currentMark }) {
  const [impact, report, saving] = [new Task(), new Task(), new Task()];
  const isFile = /\.(ya?ml|json)$/i.test(draft.annex);
  const opened = new Set();
  let against = draft.annex;
  let showsImpact = false;

  function runImpact() {
    showsImpact = true;
    impact.result = null;
    return impact.runWithProgress((job) => call("impact", { ...draft.subject, against, job }), draft.basis + against);
  }

  async function save(event) {
    event.preventDefault();
    const saved = await saving.run(() => call("save_annex", draft.subject));
    if (saved) draft.discard();
    if (saved && !isFile) location.hash = address("rules", saved.file);
    else await reload();
  }

  function differences() {
    if (draft.isEmpty) {
      const advice = t(
        "Edit a value, a cell or a formula. Nothing is written until you save.",
        "Edite un valor, una celda o una fórmula. No se escribe nada hasta que guarde.",
      );
      const saved = t(
        `Saved in ${draft.annex}. A design uses it once you pick it as its annex.`,
        `Guardado en ${draft.annex}. Un proyecto lo usa cuando usted lo elige como su anejo.`,
      );
      return [isFile && h("p.muted", saved), h("p.muted", advice)];
    }
    const line = ({ subject, row, before, after }) =>
      h("li", h("small", [subject, row].filter(Boolean).join(" · ")), fromTo(before, h("b", after)));
    const item = ({ id, title, deviation, differences, checks }) =>
      h(
        "div.difference",
        { key: id },
        h("b", title),
        deviation && h("span.tag.incomplete", t("deviation", "desviación")),
        h("ul", differences.map(line)),
        h(
          "small",
          counted(
            checks.length,
            t("check may depend on it", "comprobación puede depender de ello"),
            t("checks may depend on it", "comprobaciones pueden depender de ello"),
          ),
        ),
      );
    const found = draft.review.result?.differences ?? [];
    return [
      problem(draft.review.error),
      draft.faults.length > 0 &&
        h(
          "ul.messages",
          draft.faults.map(({ message }) => h("li.fail", message)),
        ),
      h("div", { class: !draft.isReviewed && "stale" }, found.map(item)),
      draft.isSound &&
        !found.length &&
        h("p.muted", t("The edits change no rule.", "Las ediciones no cambian ninguna regla.")),
    ];
  }

  function overtaken() {
    const words = t(
      "Someone else changed this annex after you began. Your changes are not saved.",
      "Otra persona cambió este anejo después de que usted empezara. Sus cambios no se han guardado.",
    );
    const carryOver = () => draft.update({ mark: currentMark() });
    return h(
      "div.notice.incomplete",
      { role: "alert" },
      h("p", words),
      button(t("Apply mine to the new version", "Aplicar los míos a la nueva versión"), carryOver),
    );
  }

  function saveForm() {
    const typed = (key, label, props) =>
      labelled(
        label,
        textInput(draft[key], (value) => draft.update({ [key]: value }), props),
      );
    return h(
      "form.stack",
      { onsubmit: save },
      !isFile && typed("name", t("Name of the new annex", "Nombre del nuevo anejo"), { required: true }),
      typed("source", t("Source of the changes (optional)", "Fuente de los cambios (opcional)")),
      problem(saving.error),
      h(
        "div.actions",
        primary(
          isFile ? t("Save the annex", "Guardar el anejo") : t("Save as an annex file", "Guardar como anejo"),
          null,
          { type: "submit", disabled: !draft.isSound },
        ),
      ),
    );
  }

  function view() {
    const isOvertaken = !draft.isEmpty && currentMark() !== undefined && currentMark() !== draft.mark;
    const canRun = draft.isEmpty ? against !== draft.annex : draft.isSound;
    return h(
      "aside.panel.changes",
      { "aria-label": t("Your changes", "Sus cambios") },
      h(
        "section",
        h(
          "header",
          h("h2", t("Your changes", "Sus cambios")),
          !draft.isEmpty && linkButton(t("Discard all", "Descartar todo"), () => draft.discard()),
        ),
        isOvertaken ? overtaken() : differences(),
      ),
      h(
        "section.stack",
        h("h2", t("Impact on the folder's designs", "Efecto en los proyectos de la carpeta")),
        labelled(
          t("Compared with", "Comparado con"),
          select(annexes(), against, (picked) => (against = picked)),
        ),
        h("div.actions", button(t("See the impact", "Ver el efecto"), runImpact, { disabled: !canRun })),
      ),
      !draft.isEmpty && h("section", saveForm()),
      showsImpact &&
        dialog(
          "drawer",
          t("Impact on the folder's designs", "Efecto en los proyectos de la carpeta"),
          closeImpact,
          h(
            "div.steps.body",
            { tabindex: 0 },
            progressOf(impact),
            impact.result && dated(impact.basis === draft.basis + against, findings(impact.result, against, opened)),
          ),
          impact.result && reportLine(),
        ),
    );
  }

  const reportLine = () =>
    h(
      "footer",
      progressOf(report),
      h(
        "div.spread",
        h("span.muted", t("A report of the changes and their impact", "Un informe de los cambios y de su efecto")),
        downloads(report, "impact_report", { ...draft.subject, against }),
      ),
    );

  function closeImpact() {
    showsImpact = false;
    if (impact.isRunning) impact.cancel();
  }
  return { view };
}

function findings({ designs, untouched, errors }, against, opened) {
  const flipped = designs.filter(({ verdict }) => verdict.before !== verdict.after).length;
  const figure = (count, label, tone) => h("div.figure", { class: count > 0 && tone }, h("b", String(count)), label);
  const item = ({ file, title, verdict, utilisation, clauses, values }) =>
    fold(
      opened,
      file,
      [
        h("span.titles", h("b", title || file), h("small", file)),
        fromTo(verdictChip(verdict.before), verdictChip(verdict.after)),
        h("span.ratios", (utilisation.before || utilisation.after) && fromTo(utilisation.before, utilisation.after)),
      ],
      () => h("div.body", clauseMovements(clauses), valueMovements(values)),
    );
  return [
    h(
      "p.muted",
      t(
        `Each design was checked under ${against} and under these rules, whatever annex it names.`,
        `Cada proyecto se ha comprobado con ${against} y con estas reglas, cite el anejo que cite.`,
      ),
    ),
    h(
      "div.figures",
      figure(flipped, t("change verdict", "cambian de resultado"), "fail"),
      figure(designs.length - flipped, t("move, with the same verdict", "varían, con igual resultado"), "incomplete"),
      figure(untouched, t("are untouched", "no se ven afectados"), "pass"),
    ),
    errors.length > 0 && [
      h("h3", t("Could not be checked", "No se han podido comprobar")),
      h(
        "ul.messages",
        errors.map((error) => h("li.fail", error)),
      ),
    ],
    designs.length > 0 && h("div.card.touched", designs.map(item)),
  ];
}
