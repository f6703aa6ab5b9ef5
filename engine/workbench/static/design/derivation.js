// The typeset steps behind a number, from the inputs down to it.

import { afterRedraw, h, trusted } from "../dom.js";
import { dialog, problem } from "../parts.js";
import { call, Task } from "../server.js";
import { t } from "../words.js";

export function derivationDrawer(session) {
  const task = new Task();
  let subject = null;
  let askedFor = null;

  async function load() {
    askedFor = session.basis;
    await task.run(() => call("explain", { ...session.subject, subject }), session.basis);
    afterRedraw(() => reveal([...document.querySelectorAll(".drawer .step")].at(-1), "end"));
  }

  function open(name) {
    subject = name;
    askedFor = null;
    task.result = null;
  }

  function view() {
    if (!subject) return null;
    if (session.basis && session.basis !== askedFor) load();
    const hint = t(
      "The result is at the end. A symbol leads to the step that gives it.",
      "El resultado está al final. Cada símbolo lleva al paso que lo calcula.",
    );
    return dialog(
      "drawer",
      task.result?.title ?? t("Derivation", "Cálculo"),
      () => (subject = null),
      h("p.hint", hint),
      problem(task.error),
      h(
        "div.steps",
        { tabindex: 0, onclick: followLink, class: task.basis !== session.basis && "stale" },
        trusted("div", withQuietSymbols(task.result?.html)),
      ),
    );
  }
  return { open, view };
}

// Hundreds of symbols would each be a stop for the Tab key, and a screen reader takes a formula as one thing.
const withQuietSymbols = (html) => html?.replace(/(<m\w+[^>]*><a) href=/g, "$1 data-href=");

// The address belongs to the workbench, so links inside the derivation only scroll.
function followLink(event) {
  const link = event.target.closest("a[href^='#'], a[data-href]");
  if (!link) return;
  event.preventDefault();
  reveal(document.getElementById((link.dataset.href ?? link.getAttribute("href")).slice(1)), "center");
}

function reveal(step, block) {
  document.querySelector(".drawer .revealed")?.classList.remove("revealed");
  step?.classList.add("revealed");
  (block === "end" ? document.querySelector(".drawer .steps > div") : step)?.scrollIntoView({ block });
}
