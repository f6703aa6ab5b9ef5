// The frame of the page, and which screen the address shows.

import { designScreen } from "./design/screen.js";
import { h, redraw, show } from "./dom.js";
import { folderScreen } from "./folder.js";
import { address, problem } from "./parts.js";
import { rulesScreen } from "./rules/screen.js";
import { about, call } from "./server.js";
import { startScreen } from "./start.js";
import { lang, switchLanguage, t } from "./words.js";

const SCREENS = { design: designScreen, rules: rulesScreen, start: startScreen, folder: folderScreen };
let current = {};

function route() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const name = Object.keys(SCREENS).find((key) => asked.has(key)) ?? "folder";
  const subject = asked.get(name) ?? "";
  if (name !== current.name || subject !== current.subject) {
    current.screen?.leave?.();
    current = { name, subject, screen: SCREENS[name](subject) };
  }
  current.tab = asked.get("tab");
  redraw();
}

function frame() {
  const { name, subject, screen, tab } = current;
  document.title = `${screen.title()} – Clausewise`;
  const link = (href, label, isCurrent) => h("a", { href, "aria-current": isCurrent ? "page" : null }, label);
  const language = (code, label) =>
    h(
      "button",
      { type: "button", lang: code, "aria-pressed": code === lang, onclick: () => switchLanguage(code) },
      label,
    );
  return [
    h(
      "header.top",
      h("span.brand", h("img", { src: new URL("mark.svg", import.meta.url).href, alt: "" }), "Clausewise"),
      h(
        "nav",
        { "aria-label": t("Workbench", "Banco de trabajo") },
        link(address("folder"), t("Designs", "Proyectos"), name !== "rules"),
        link(address("rules"), t("Rules and annexes", "Reglas y anejos"), name === "rules"),
      ),
      h("span.folder-name", about.folder.name),
      h("div.languages", language("en", "English"), language("es", "Español")),
    ),
    h("main", { key: `${name} ${subject}`, class: `${name}-screen` }, screen.view(tab)),
  ];
}

// A file dropped beside its target would otherwise replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}

document.documentElement.lang = lang;
try {
  Object.assign(about, await call("about"));
  addEventListener("hashchange", route);
  route();
  show(frame);
} catch (error) {
  show(() => h("main", h("div.page", problem(error.message))));
}
