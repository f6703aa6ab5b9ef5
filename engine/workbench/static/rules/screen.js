// The national choices under one annex, with the changes made to them and their impact beside.

import { h } from "../dom.js";
import { address, labelled, problem, searchInput, select } from "../parts.js";
import { about, call, Task } from "../server.js";
import { matches, t } from "../words.js";
import { changesPanel } from "./changes.js";
import { Draft } from "./draft.js";
import { ruleCard } from "./rule.js";

export function rulesScreen(subject) {
  const annex = subject || localStorage.getItem(`clausewise last annex ${about.folder.id}`) || about.annexes[0].name;
  const draft = new Draft(annex, () => choices.run(() => call("choices", { annex })));
  const [listing, choices, finding] = [new Task(), new Task(), new Task()];
  const met = new Map(); // rules found by a search, which stay while they are changed
  const title = () => t("Rules and annexes", "Reglas y anejos");
  const isNational = ({ origins }) => origins.some((origin) => origin.annex);
  let search = "";
  let group = "";

  const annexes = () => [
    ...about.annexes.map(({ name, title }) => [name, `${name} · ${title}`]),
    ...(listing.result?.files ?? [])
      .filter(({ kind }) => kind === "annex")
      .map(({ file, annex }) => [file, `${annex} · ${file}`]),
  ];

  async function load() {
    listing.run(() => call("files"));
    const found = await choices.run(() => call("choices", { annex }));
    if (!found) return localStorage.removeItem(`clausewise last annex ${about.folder.id}`);
    localStorage.setItem(`clausewise last annex ${about.folder.id}`, annex);
    draft.update(draft.isEmpty ? { mark: found.mark } : {});
    const others = Object.values(draft.changes).filter(({ clause }) => !found.rules.some(({ id }) => id === clause));
    for (const { clause } of others) remember(await call("find_rules", { annex, words: clause }));
  }

  function remember(found) {
    for (const rule of found?.rules ?? []) met.set(rule.id, rule);
  }

  async function find(words) {
    search = words;
    finding.result = null;
    if (words.trim().length > 2) remember(await finding.run(() => call("find_rules", { annex, words })));
  }

  function groups(all) {
    const pill = (key, label, { length }) =>
      length > 0 &&
      h(
        "button.pill",
        { key, type: "button", "aria-pressed": group === key, onclick: () => (group = key) },
        label,
        h("b", length),
      );
    return h(
      "div.toolbar",
      pill("", t("All", "Todas"), all),
      pill("national", t("Set by this annex", "Fijadas por este anejo"), all.filter(isNational)),
      Object.entries(Object.groupBy(all, ({ code }) => code)).map(([code, rules]) => pill(code, code, rules)),
    );
  }

  function rules() {
    const all = choices.result.rules;
    const isChanged = ({ id }) => Object.values(draft.changes).some(({ clause }) => clause === id);
    const isListed = ({ id }) => all.some((rule) => rule.id === id);
    const isFound = (rule) =>
      matches(search, rule.title, rule.citation, rule.id) || finding.result?.rules.some(({ id }) => id === rule.id);
    const isInGroup = (rule) => search || !group || (group === "national" ? isNational(rule) : rule.code === group);
    const shown = all.filter((rule) => isFound(rule) && isInGroup(rule));
    const fixed = (search ? (finding.result?.rules ?? []) : [...met.values()].filter(isChanged)).filter(
      (rule) => !isListed(rule),
    );
    const headed = (heading, list) =>
      list.length > 0 && [h("h2.group", { key: heading }, heading), list.map((rule) => ruleCard(rule, draft))];
    return [
      !search && groups(all),
      [...new Set(shown.map(({ code }) => code))].map((code) =>
        headed(
          code,
          shown.filter((rule) => rule.code === code),
        ),
      ),
      headed(t("Rules that the standard fixes", "Reglas que fija la norma"), fixed),
      !shown.length &&
        !fixed.length &&
        !finding.isRunning &&
        h("p.empty", t("No rule matches.", "Ninguna regla coincide.")),
    ];
  }

  const panel = changesPanel(draft, { annexes, reload: load, currentMark: () => choices.result?.mark });
  const view = () => [
    h(
      "div.work",
      h(
        "div.rules-head",
        h("h1", title()),
        labelled(
          t("Annex", "Anejo"),
          select(annexes(), annex, (picked) => (location.hash = address("rules", picked))),
        ),
        searchInput(
          t("Search a choice, or any formula or check", "Buscar una elección, fórmula o comprobación"),
          search,
          find,
        ),
      ),
      h("div.sheet", problem(choices.error), choices.result && rules()),
    ),
    panel.view(),
  ];
  load();
  addEventListener("focus", load);
  return { title, view, leave: () => removeEventListener("focus", load) };
}
