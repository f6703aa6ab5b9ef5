// The inputs: first what the rules still ask, then each section with what it has and what follows from it.

import { h } from "../dom.js";
import { card, fold, iconButton, linkButton, menu, searchInput } from "../parts.js";
import { isEmpty } from "../typing.js";
import { matches, t } from "../words.js";
import { valueAt } from "./edits.js";
import { field } from "./field.js";
import { grid } from "./grid.js";
import { heading } from "./heading.js";
import { tableImport } from "./table_import.js";

const QUESTIONS_AT_ONCE = 6;

export function formTab(design) {
  const { session } = design;
  const form = {
    overriding: new Set(),
    opened: new Set(),
    columns: new Map(),
    importer: tableImport(design),
  };
  // A field stays in the list where the user met it, so that nothing moves from under the cursor.
  const pinned = new Map();
  let raised = null;
  let asked = [];
  let showsAll = false;
  let search = "";

  const sectionNamed = (name) => session.declarations.sections.find((section) => section.name === name);
  const sectionOf = (name) => sectionNamed(name.split(".")[0]);
  const isPresent = ({ name }) => name in session.own || name in session.state.form.stated;
  const isGiven = (name) =>
    [session.own, session.state.form.stated].some((data) => !isEmpty(valueAt(data, name.split("."))));

  const isOffered = (name) => session.state.form.offers.includes(name) && !wanted().includes(name);

  function pinning(list, ...children) {
    const onfocusin = (event) => {
      const name = event.target.closest("[data-name]")?.dataset.name;
      if (name && event.target.matches("input, select, textarea, [data-pins]")) pinned.set(name, list);
    };
    return h("div.fields", { onfocusin, onkeydown: nextOnEnter }, children);
  }

  // A table is one question, whichever of its columns are wanted.
  // A faulty value is left out of the form, and what its absence would raise is not asked.
  function wanted() {
    if (!session.state.faults.length || !raised) raised = session.state.form.questions;
    const names = raised
      .filter(({ name }) => sectionOf(name))
      .map(({ name }) => (sectionOf(name).is_table ? sectionOf(name).name : name));
    return [...new Set(names)].filter((name) => (pinned.get(name) ?? "questions") === "questions");
  }

  // A new design is ready for its first answer.
  function focusIfBlank(card) {
    if (!session.state.form.variables.length && document.activeElement === document.body) firstControl(card)?.focus();
  }

  function questions() {
    const open = wanted();
    const reached = asked.findLastIndex((name) => pinned.get(name) === "questions");
    const kept = asked.slice(0, reached + 1).filter((name) => pinned.get(name) === "questions" || open.includes(name));
    const rest = open.filter((name) => !kept.includes(name));
    asked = [...kept, ...(showsAll ? rest : rest.slice(0, QUESTIONS_AT_ONCE))];
    if (!asked.length) return null;
    const hidden = kept.length + rest.length - asked.length;
    const holdsBack = session.state.form.questions.some((question) => question.holds_back_a_check);
    const otherwise = open.length
      ? t("These would settle more clauses", "Esto resolvería más cláusulas")
      : t("Nothing more is needed", "No hace falta nada más");
    const title = holdsBack ? t("The rules still need", "Las reglas aún necesitan") : otherwise;
    const item = (name) =>
      name.includes(".") ? field(design, name, form, sectionOf(name).title) : grid(design, sectionNamed(name), form);
    return h(
      "section.card.questions",
      { key: "questions", created: focusIfBlank },
      h("header", h("h2", title), open.length > 0 && h("span.count", open.length)),
      pinning("questions", asked.map(item)),
      hidden > 0 &&
        h(
          "footer",
          linkButton(t(`Show ${hidden} more`, `Mostrar ${hidden} más`), () => (showsAll = true)),
        ),
    );
  }

  function listOf(name, quantity) {
    if (asked.includes(name)) return "questions";
    if (pinned.has(name)) return pinned.get(name);
    if (isGiven(name)) return "given";
    if (isOffered(name)) return "offered";
    if (name in session.state.form.values) return quantity.is_input ? "assumed" : "derived";
    return quantity.in_use && (quantity.is_input || search) ? "more" : "";
  }

  function sectionCard(section) {
    const remove =
      section.name in session.own &&
      iconButton("close", `${t("Remove", "Quitar")}: ${section.title}`, () => session.edit({ path: [section.name] }));
    if (section.is_table) {
      const isShown =
        (isPresent(section) || isOffered(section.name)) &&
        !asked.includes(section.name) &&
        matches(search, section.title, section.name);
      return isShown && h("section.card", { key: section.name }, pinning("given", grid(design, section, form, remove)));
    }
    const lists = { given: [], offered: [], assumed: [], derived: [], more: [] };
    for (const [name, quantity] of session.quantitiesOf(section.name)) {
      if (matches(search, quantity.title, name)) lists[listOf(name, quantity)]?.push(name);
    }
    const fields = (list) =>
      pinning(
        list,
        lists[list].map((name) => field(design, name, form)),
      );
    const folded = (list, label) =>
      lists[list].length > 0 &&
      (search
        ? fields(list)
        : fold(form.opened, `${section.name} ${list}`, `${label} (${lists[list].length})`, () => fields(list)));
    const headed = (list, label) => [lists[list].length > 0 && h("h3.supplied", { key: list }, label), fields(list)];
    const hasValues = ["given", "offered", "assumed", "derived"].some((list) => lists[list].length > 0);
    const isShown = search
      ? hasValues || (isPresent(section) && lists.more.length > 0)
      : isPresent(section) || (hasValues && !section.part);
    return (
      isShown &&
      card(
        section.title,
        remove,
        fields("given"),
        headed(
          "offered",
          t("Optional: the rules use these if you give them", "Opcionales: las reglas los usan si los da"),
        ),
        headed(
          "assumed",
          t("Supplied by the rules, unless you override them", "Los aportan las reglas, salvo que usted los sustituya"),
        ),
        folded("derived", t("Derived values", "Valores calculados")),
        folded("more", t("More inputs", "Más datos")),
      )
    );
  }

  function additions() {
    const absent = session.declarations.sections.filter((section) => section.in_use && !isPresent(section));
    const offered = absent.filter(({ name, part }) => !part || part === name || isPresent({ name: part }));
    const label = t("Add a part or a table…", "Añadir una parte o una tabla…");
    const add = (name) => session.edit({ path: [name], value: sectionNamed(name).is_table ? [{}] : null });
    return menu(
      label,
      offered.map(({ name, title }) => [name, title]),
      add,
    );
  }

  function view() {
    if (!session.state.form) return heading(design, form);
    return [
      !search && questions(),
      h(
        "div.toolbar",
        searchInput(t("Find an input or a result", "Buscar un dato o un resultado"), search, find),
        additions(),
      ),
      !search && heading(design, form),
      session.declarations.sections.map(sectionCard),
      form.importer.view(),
    ];
  }

  function settle() {
    pinned.clear();
    asked = [];
  }

  function find(words) {
    search = words;
    settle();
  }

  return { label: t("Inputs", "Datos"), view, settle };
}

const firstControl = (node) => node.querySelector("input:not([type=file]), select, textarea, [data-pins]");

function nextOnEnter(event) {
  if (event.key !== "Enter" || !event.target.matches("input, select") || event.target.closest("table")) return;
  event.preventDefault();
  const fields = [...document.querySelectorAll(".sheet [data-name]")];
  const next = fields.slice(fields.indexOf(event.target.closest("[data-name]")) + 1);
  next.map(firstControl).find(Boolean)?.focus();
}
