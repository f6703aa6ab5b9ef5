// A new design, from a kind of structure or from an example.

import { h } from "./dom.js";
import { address, dialog, icon, labelled, primary, problem, select, textInput } from "./parts.js";
import { about, call, Task } from "./server.js";
import { t } from "./words.js";

export function startScreen() {
  const title = () => t("New design", "Nuevo proyecto");
  const choices = startChoices();
  return { title, view: () => choices.view(title()) };
}

export function startChoices() {
  const examples = new Task();
  const creation = new Task();
  let blank = null;
  examples.run(() => call("examples"));

  async function create(name, given) {
    if (creation.isRunning) return;
    const made = await creation.run(() => call(name, given));
    if (made) location.hash = address("design", made.file);
  }

  function kindTile(kind) {
    const onclick = () => (blank = { kind: kind.name, heading: kind.title, title: "", annex: "" });
    return h(
      "button.tile",
      { type: "button", onclick },
      h("b", kind.title),
      h("small", kind.codes.join(", ")),
      icon("arrow"),
    );
  }

  function exampleTile({ name, title, codes }) {
    const onclick = () => create("start_from_example", { example: name });
    return h(
      "button.tile.example",
      { type: "button", onclick },
      h("b", title),
      h("small", codes.join(", ")),
      icon("arrow"),
    );
  }

  function naming() {
    const onsubmit = (event) => {
      event.preventDefault();
      return create("start", blank);
    };
    const annexes = about.annexes.map(({ name, title }) => [name === "EN" ? "" : name, `${name} · ${title}`]);
    return dialog(
      "box",
      blank.heading,
      () => (blank = null),
      h(
        "form.stack",
        { onsubmit },
        labelled(
          t("Title", "Título"),
          textInput(blank.title, (title) => (blank.title = title), { autofocus: true }),
        ),
        labelled(
          t("National annex", "Anejo nacional"),
          select(annexes, blank.annex, (annex) => (blank.annex = annex)),
        ),
        problem(creation.error),
        h("div.actions", primary(t("Create the design", "Crear el proyecto"), null, { type: "submit" })),
      ),
    );
  }

  const view = (title) =>
    h(
      "div.page",
      h("div.page-head", h("h1", title)),
      h("h2", t("What is to be checked?", "¿Qué hay que comprobar?")),
      h(
        "p.muted",
        t(
          "The form asks only what the rules need, as you answer.",
          "El formulario pregunta solo lo que las reglas necesitan, según usted responde.",
        ),
      ),
      h("div.tiles", about.kinds.map(kindTile)),
      h("h2", t("Or start from an example", "O parta de un ejemplo")),
      h(
        "p.muted",
        t(
          "A complete design is copied into your folder, for you to change.",
          "Se copia en su carpeta un proyecto completo, para que lo modifique.",
        ),
      ),
      !blank && problem(creation.error || examples.error),
      h("div.tiles", examples.result?.examples.map(exampleTile)),
      h("p.small-print", about.disclaimer),
      blank && naming(),
    );
  return { view };
}
