// A new design, from a kind of structure or from an example.

import { h } from "./dom.js";
import { address, dialog, icon, labelled, linkButton, primary, problem, select, textInput } from "./parts.js";
import { about, call, Task } from "./server.js";
import { t } from "./words.js";

// Without the advice that follows a comma, as in "Ground layers, from the surface down".
const shortTitle = ({ title }) => title.split(",")[0];

export function startScreen() {
  const title = () => t("New design", "Nuevo proyecto");
  const choices = startChoices();
  return { title, view: () => choices.view(title()) };
}

export function startChoices() {
  const examples = new Task();
  const listing = new Task();
  const creation = new Task();
  let blank = null;
  examples.run(() => call("examples"));
  listing.run(() => call("files"));
  const kinds = about.kinds.toSorted((a, b) => a.is_table - b.is_table || a.title.localeCompare(b.title));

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
      h("b", shortTitle(kind)),
      h("small", kind.codes.join(", ")),
      icon("arrow"),
    );
  }

  // An example of several parts stands under each.
  function examplesOf(kind) {
    const found = (examples.result?.examples ?? []).filter(({ keys }) => keys.includes(kind.name));
    const item = ({ name, title }) =>
      h(
        "li",
        linkButton(title, () => create("start_from_example", { example: name })),
      );
    return found.length > 0 && h("section.card", h("h3", shortTitle(kind)), h("ul", found.map(item)));
  }

  function naming() {
    const onsubmit = (event) => {
      event.preventDefault();
      return create("start", blank);
    };
    const annexes = [
      ...about.annexes.map(({ name, title }) => [name === "EN" ? "" : name, `${name} · ${title}`]),
      ...(listing.result?.files ?? []).filter(({ kind }) => kind === "annex").map(({ file }) => [file, file]),
    ];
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
      h("div.tiles", kinds.map(kindTile)),
      h("h2", t("Or start from an example", "O parta de un ejemplo")),
      h(
        "p.muted",
        t(
          "A complete design is copied into your folder, for you to change.",
          "Se copia en su carpeta un proyecto completo, para que lo modifique.",
        ),
      ),
      !blank && problem(creation.error || examples.error),
      h("div.examples", kinds.map(examplesOf)),
      h("p.small-print", about.disclaimer),
      blank && naming(),
    );
  return { view };
}
