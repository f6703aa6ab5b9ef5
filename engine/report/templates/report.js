"use strict";
// The report reads whole without this. It adds the chain of one result, and the filter of the audit.
const one = (selector, root = document) => root.querySelector(selector);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const split = (words) => words.split(" ").filter(Boolean);
const nodes = new Map(all(".node", one("#chain-nodes").content).map((node) => [node.dataset.anchor, node]));
const usesOf = (anchor) => split(nodes.get(anchor).dataset.uses);
const numbersIn = (anchor) => usesOf(anchor).filter((used) => !nodes.get(used).classList.contains("selects"));
const CROWDED = 30; // values; the graph of a longer chain leaves out choices and facts
const canvas = one("svg", one("#chain-nodes").content);
const bar = one("#chain-bar");
const graph = one("#chain-graph");
let opener = null;

// Each value of the chain, with the length of its longest path to the result.
function depthsFrom(result, usesOf) {
  const order = [];
  const seen = new Set();
  const visit = (anchor) => {
    if (seen.has(anchor)) return;
    seen.add(anchor);
    usesOf(anchor).forEach(visit);
    order.unshift(anchor);
  };
  visit(result);
  const depths = new Map(order.map((anchor) => [anchor, 0]));
  for (const anchor of order) {
    for (const used of usesOf(anchor)) depths.set(used, Math.max(depths.get(used), depths.get(anchor) + 1));
  }
  return depths;
}

// From the result upwards, each value stands over the middle of those that use it.
function layersOf(depths, usesOf) {
  const layers = [];
  for (const [anchor, depth] of depths) (layers[depth] ??= []).push(anchor);
  const pulls = new Map();
  const middle = (anchor) => pulls.get(anchor).reduce((sum, x) => sum + x) / pulls.get(anchor).length;
  for (const layer of layers) {
    layer.sort((a, b) => middle(a) - middle(b));
    layer.forEach((anchor, at) => {
      for (const used of usesOf(anchor)) pulls.set(used, [...(pulls.get(used) ?? []), (at + 0.5) / layer.length]);
    });
  }
  return layers.reverse();
}

function arrowWith(attributes) {
  const element = document.createElementNS(canvas.namespaceURI, "path");
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function drawArrows() {
  one("svg", graph)?.remove();
  const placed = new Map(all(".node", graph).map((node) => [node.dataset.anchor, node]));
  const svg = canvas.cloneNode(true);
  const centre = (node) => node.offsetLeft + node.offsetWidth / 2;
  for (const [anchor, to] of placed) {
    const sources = usesOf(anchor).map((used) => placed.get(used)).filter(Boolean).sort((a, b) => centre(a) - centre(b));
    sources.forEach((from, at) => {
      const [x0, y0] = [centre(from), from.offsetTop + from.offsetHeight];
      const [x1, y1] = [to.offsetLeft + (to.offsetWidth * (at + 1)) / (sources.length + 1), to.offsetTop];
      const d = `M${x0} ${y0}C${x0} ${(y0 + y1) / 2} ${x1} ${(y0 + y1) / 2 - 4} ${x1} ${y1}`;
      const kind = from.classList.contains("selects") ? "selects" : "enters";
      svg.append(arrowWith({ d, class: kind, "marker-end": "url(#arrow-head)", "data-ends": `${from.dataset.anchor} ${anchor}` }));
    });
  }
  graph.prepend(svg);
}

function showChain(result) {
  const depths = depthsFrom(result, usesOf);
  const leave = (element, isOutside) => element.classList.toggle("outside-chain", isOutside);
  const isShown = (element) => split(element.dataset.shows ?? element.id).some((anchor) => depths.has(anchor));
  for (const section of all("main > section")) {
    const parts = all("[data-shows], tr[id]", section);
    const isOutside = section.id !== "calculation" && !parts.some(isShown);
    parts.forEach((part) => leave(part, !isShown(part)));
    const links = all("nav a").filter((link) => link.hash === `#${section.id}`);
    [section, ...links].forEach((element) => leave(element, isOutside));
  }
  let isGroupShown = false;
  for (const row of all("#inputs .table:not(.values) tbody tr").reverse()) {
    if (row.classList.contains("group")) leave(row, !isGroupShown);
    isGroupShown = !row.classList.contains("group") && (isGroupShown || isShown(row));
  }
  all("#audit-filter").forEach((filter) => leave(filter, true));
  one(".strong", bar).textContent = nodes.get(result).title;
  const drawn = depths.size > CROWDED && numbersIn(result).length > 0 ? numbersIn : usesOf;
  graph.replaceChildren(...layersOf(depthsFrom(result, drawn), drawn).map((anchors) => {
    const layer = Object.assign(document.createElement("div"), { className: "layer" });
    layer.append(...anchors.map((anchor) => nodes.get(anchor).cloneNode(true)));
    return layer;
  }));
  bar.hidden = graph.hidden = false;
  one("main").classList.add("in-chain");
  drawArrows();
  scrollTo(0, 0);
}

function showWhole() {
  all(".outside-chain").forEach((element) => element.classList.remove("outside-chain"));
  bar.hidden = graph.hidden = true;
  one("main").classList.remove("in-chain");
}

const search = one("#audit-filter input");
const statusChoice = one("#audit-filter select");
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const clauses = all(".audit tbody tr[data-status]").map((row) => [row, folded([row.id, ...[...row.cells].map((cell) => cell.textContent)].join(" "))]);

function filterAudit() {
  const words = split(folded(search.value));
  const statuses = split(statusChoice.value);
  for (const [row, text] of clauses) {
    row.hidden = !words.every((word) => text.includes(word)) || (statuses.length > 0 && !statuses.includes(row.dataset.status));
  }
  for (const table of all("[id^=audit-] .audit")) table.closest("section").hidden = !one("tbody tr:not([hidden])", table);
  one("#audit-filter output").textContent = `${clauses.filter(([row]) => !row.hidden).length} / ${clauses.length}`;
  one("#audit-filter").classList.toggle("filtering", words.length + statuses.length > 0);
}

// A link to something that a chain or the filter hides brings it back first.
function reveal(anchor) {
  const target = document.getElementById(anchor);
  if (target?.closest(".outside-chain")) showWhole();
  if (search && target?.closest("[hidden]")) {
    search.value = statusChoice.value = "";
    filterAudit();
  }
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-chain]");
  const link = event.target.closest("a[href^='#']");
  if (button) {
    if (bar.hidden) opener = button;
    showChain(button.dataset.chain);
  } else if (link) reveal(link.hash.slice(1));
});
one("button", bar).addEventListener("click", () => {
  showWhole();
  opener.scrollIntoView({ block: "center" });
});
graph.addEventListener("pointerover", (event) => {
  const anchor = event.target.closest(".node")?.dataset.anchor;
  for (const arrow of all("[data-ends]", graph)) arrow.classList.toggle("lit", split(arrow.dataset.ends).includes(anchor));
});
addEventListener("resize", () => graph.hidden || drawArrows());
if (search) {
  search.addEventListener("input", filterAudit);
  statusChoice.addEventListener("change", filterAudit);
  filterAudit();
}
document.body.classList.add("scripted");
