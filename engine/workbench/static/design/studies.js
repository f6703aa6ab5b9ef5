// Sizing, and the plot of a check against one input.

import { h } from "../dom.js";
import { card, dated, labelled, primary, progressOf, select, textInput } from "../parts.js";
import { call, Task } from "../server.js";
import { rounded, writtenFrom } from "../typing.js";
import { t } from "../words.js";
import { plot } from "./plot.js";
import { sizing } from "./sizing.js";
import { quantityOf, titleOf, variablePicker } from "./variables.js";

export function studiesTab(design) {
  const { session } = design;
  const cards = [sizing(design), plotting(design)];
  const mend = t("Mend the faulty inputs first.", "Corrija antes los datos erróneos.");
  const view = () => (session.state.outcome ? cards.map((one) => one.view()) : h("p.empty", mend));
  return { label: t("Size and plot", "Dimensionar"), view };
}

function plotting({ session }) {
  const task = new Task();
  const asked = { check: "", against: "", from: "", to: "" };
  const variables = () => session.state.form.variables;

  function choose(name) {
    const [from, to] = variables()
      .find((one) => one.name === name)
      .ends.map(rounded);
    Object.assign(asked, { against: name, from, to });
  }

  function onsubmit(event) {
    event.preventDefault();
    const variable = variables().find(({ name }) => name === asked.against);
    const quantity = quantityOf(session, asked.against);
    const between = [asked.from, asked.to].map((end) => writtenFrom(end, quantity) ?? "");
    const labels = {
      now: variable.is_column ? Number.NaN : variable.value,
      inputTitle: titleOf(variable) + (quantity.unit ? ` [${quantity.unit_shown}]` : ""),
      checkTitle: session.state.outcome.checks.find(({ id }) => id === asked.check).title,
    };
    const work = async () => ({ ...labels, ...(await call("plot", { ...session.subject, ...asked, between })) });
    return task.run(work, session.basis + JSON.stringify(asked));
  }

  function view() {
    const title = t("Plot a check against one input", "Representar una comprobación frente a un dato");
    const checks = session.state.outcome.checks.filter(({ utilisation }) => utilisation !== null);
    if (!checks.length || !variables().length)
      return card(
        title,
        null,
        h("p.empty", t("No check has a utilisation yet.", "Ninguna comprobación tiene aún aprovechamiento.")),
      );
    if (!checks.some(({ id }) => id === asked.check)) asked.check = checks[0].id;
    if (!variables().some(({ name }) => name === asked.against))
      choose((variables().find(({ name, value }) => value && quantityOf(session, name).unit) ?? variables()[0]).name);
    const unit = quantityOf(session, asked.against).unit_shown;
    const end = (key, label) =>
      labelled(
        label,
        h(
          "span.measure",
          textInput(asked[key], (typed) => (asked[key] = typed)),
          h("span.unit", unit),
        ),
      );
    return card(
      title,
      null,
      h(
        "form.body.plot-form",
        { onsubmit, "data-own-undo": true },
        h(
          "div.wide",
          labelled(
            t("Check", "Comprobación"),
            select(
              checks.map(({ id, title }) => [id, title]),
              asked.check,
              (id) => (asked.check = id),
            ),
          ),
        ),
        labelled(t("Against", "Frente a"), variablePicker(variables(), asked.against, choose)),
        end("from", t("From", "Desde")),
        end("to", t("To", "Hasta")),
        primary(t("Plot", "Representar"), null, { type: "submit", disabled: !session.isCurrent }),
      ),
      h(
        "div.body",
        progressOf(task),
        task.result && dated(task.basis === session.basis + JSON.stringify(asked), plot(task.result)),
      ),
    );
  }
  return { view };
}
