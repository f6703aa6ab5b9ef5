// Picks, from the sizes that the user lists, the lightest or fewest that pass.

import { h } from "../dom.js";
import { bar, button, card, dated, iconButton, primary, progressOf, table, textInput, verdictChip } from "../parts.js";
import { about, call, Task } from "../server.js";
import { rounded, shownFrom, writtenFrom } from "../typing.js";
import { t } from "../words.js";
import { quantityOf, titleOf, variablePicker } from "./variables.js";

const HEADLINES = {
  best: (all) =>
    t(
      `The best of ${all} combinations: no cheaper one passes.`,
      `La mejor de ${all} combinaciones: ninguna más económica cumple.`,
    ),
  best_found: (all, tried) =>
    t(
      `The best found in ${tried} of ${all} combinations. A cheaper one may exist.`,
      `La mejor de las ${tried} probadas, entre ${all}. Puede haber otra más económica.`,
    ),
  none: (all) =>
    t(
      `None of the ${all} combinations passes. This one comes nearest.`,
      `Ninguna de las ${all} combinaciones cumple. Esta es la que más se acerca.`,
    ),
  none_found: (all, tried) =>
    t(
      `No pass was found in ${tried} of ${all} combinations. This one comes nearest.`,
      `Ninguna de las ${tried} probadas, entre ${all}, cumple. Esta es la que más se acerca.`,
    ),
};

export function sizing({ session }) {
  const task = new Task();
  const key = `clausewise sizes ${about.folder.id} ${session.file}`;
  const offered = JSON.parse(localStorage.getItem(key)) ?? {}; // the sizes as typed, by the name of their input
  const variables = () => session.state.form.variables;
  const chosen = () =>
    Object.keys(offered)
      .map((name) => variables().find((one) => one.name === name))
      .filter(Boolean);
  const basis = () => session.basis + JSON.stringify(offered);

  function offer(name, sizes) {
    if (sizes === null) delete offered[name];
    else offered[name] = sizes;
    localStorage.setItem(key, JSON.stringify(offered));
  }

  function onsubmit(event) {
    event.preventDefault();
    const listed = (name) => offered[name].split(/;|,\s/).map((size) => writtenFrom(size, quantityOf(session, name)));
    const vary = chosen().map(({ name }) => `${name}=${listed(name).join(";")}`);
    return task.run(() => call("size", { ...session.subject, vary }), basis());
  }

  function line(variable) {
    const { name, value } = variable;
    const props = {
      "aria-label": titleOf(variable),
      required: true,
      placeholder: `${t("for example", "por ejemplo")} ${[0.75, 1, 1.25, 1.5].map((share) => rounded(share * value)).join("; ")}`,
    };
    return h(
      "div.size-line",
      { key: name },
      h("span", titleOf(variable)),
      h(
        "span.measure",
        textInput(offered[name], (sizes) => offer(name, sizes), props),
        h("span.unit", quantityOf(session, name).unit_shown),
      ),
      iconButton("close", `${t("Remove", "Quitar")}: ${titleOf(variable)}`, () => offer(name, null)),
    );
  }

  function answer({ status, combinations, trials, choices, verdict, governing, text }) {
    function row({ name, typed }) {
      const variable = variables().find((one) => one.name === name);
      const quantity = quantityOf(session, name);
      const cells = [
        `${rounded(variable?.value ?? 0)} ${quantity.unit_shown}`,
        h("b", `${shownFrom(typed, quantity)} ${typed.endsWith(` ${quantity.unit}`) ? quantity.unit_shown : ""}`),
      ];
      return h(
        "tr",
        h("td", variable ? titleOf(variable) : name),
        cells.map((cell) => h("td", cell)),
      );
    }
    const apply = () => {
      session.edit({ path: [], value: text });
      task.result = null;
    };
    return h(
      "div.stack",
      h("p", h("b", HEADLINES[status](combinations, trials))),
      table("plain.moves", [t("Input", "Dato"), t("Now", "Ahora"), t("Chosen", "Elegido")], choices.map(row)),
      h(
        "p.ratio",
        verdictChip(verdict),
        governing?.shown && [bar(governing), h("b", governing.shown)],
        governing?.title,
      ),
      text && h("div.actions", button(t("Apply these sizes", "Aplicar estas dimensiones"), apply)),
    );
  }

  function view() {
    const others = variables().filter(({ name }) => !(name in offered));
    const advice = t(
      "List the sizes on offer, with semicolons between them. The first input matters most, and each row of a table is sized on its own.",
      "Enumere las medidas disponibles, separadas por punto y coma. El primer dato es el que más importa, y cada fila de una tabla se dimensiona por separado.",
    );
    return card(
      t("Size it", "Dimensionar"),
      null,
      h(
        "form.body.stack",
        { onsubmit, "data-own-undo": true },
        h("p.muted", advice),
        chosen().map(line),
        h(
          "div.size-actions",
          variablePicker(others, "", (name) => offer(name, ""), {
            "aria-label": t("Add an input to size…", "Añadir un dato que dimensionar…"),
          }),
          primary(t("Find the lightest", "Buscar lo más ligero"), null, {
            type: "submit",
            disabled: !chosen().length || !session.isCurrent,
          }),
        ),
      ),
      h("div.body", progressOf(task), task.result && dated(task.basis === basis(), answer(task.result))),
    );
  }
  return { view };
}
