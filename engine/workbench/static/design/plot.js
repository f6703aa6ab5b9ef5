// A check's utilisation against one input, over bands that show the verdict of the whole design.

import { h } from "../dom.js";
import { verdictWord } from "../parts.js";
import { rounded } from "../typing.js";
import { t } from "../words.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 300, 56, 700, 14, 236];
const HIGHEST = 3;

function ticks(low, high) {
  const rough = (high - low) / 7;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => (first + index) * step);
}

function stretchesOf({ x, verdicts }) {
  const starts = x.map((_, index) => index).filter((index) => verdicts[index] !== verdicts[index - 1]);
  return starts.map((start, order) => {
    const end = (starts[order + 1] ?? x.length) - 1;
    return { verdict: verdicts[start], from: x[start], to: x[end], until: x[end + 1] ?? x[end] };
  });
}

export function plot(curve) {
  const { x, utilisation, now, checkTitle, inputTitle } = curve;
  const top = Math.min(Math.max(1.2, ...utilisation.map((ratio) => 1.05 * (ratio ?? 0))), HIGHEST);
  const across = (value) => LEFT + ((RIGHT - LEFT) * (value - x[0])) / (x.at(-1) - x[0]);
  const up = (ratio) => BOTTOM - ((BOTTOM - TOP) * ratio) / top;
  const isDrawn = (index) => typeof utilisation[index] === "number" && utilisation[index] <= top;
  const point = (value, index) =>
    isDrawn(index) ? `${isDrawn(index - 1) ? "L" : "M"}${across(value)} ${up(utilisation[index])}h0` : "";
  const level = (selector, ratio) => h(selector, { x1: LEFT, x2: RIGHT, y1: up(ratio), y2: up(ratio) });
  const stretches = stretchesOf(curve);
  const band = ({ verdict, from, until }) =>
    h("rect.band", { class: verdict, x: across(from), width: across(until) - across(from), y: BOTTOM + 3, height: 8 });
  return h(
    "figure.plot",
    h(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `${checkTitle}: ${inputTitle}` },
      ticks(0, top).map((ratio) => [
        level("line.rule", ratio),
        h("text", { x: LEFT - 8, y: up(ratio) + 4, "text-anchor": "end" }, rounded(ratio)),
      ]),
      ticks(x[0], x.at(-1)).map((value) =>
        h("text", { x: across(value), y: BOTTOM + 28, "text-anchor": "middle" }, rounded(value)),
      ),
      stretches.map(band),
      level("line.limit", 1),
      now >= x[0] &&
        now <= x.at(-1) && [
          h("line.now", { x1: across(now), x2: across(now), y1: TOP, y2: BOTTOM }),
          h("text", { x: across(now) + 5, y: TOP + 12 }, t("now", "actual")),
        ],
      h("path.curve", { d: x.map(point).join("") }),
      h("text.axis", { x: (LEFT + RIGHT) / 2, y: HEIGHT - 10, "text-anchor": "middle" }, inputTitle),
      h(
        "text.axis",
        { transform: `translate(14 ${(TOP + BOTTOM) / 2}) rotate(-90)`, "text-anchor": "middle" },
        t("Utilisation", "Aprovechamiento"),
      ),
    ),
    utilisation.includes(null) &&
      h(
        "p.muted",
        t(
          "Where there is no curve, the check is undecided or does not apply.",
          "Donde no hay curva, la comprobación queda sin decidir o no se aplica.",
        ),
      ),
    h(
      "figcaption",
      h("span", t("The whole design, at the points tried:", "El proyecto entero, en los puntos probados:")),
      stretches.map(({ verdict, from, to }) =>
        h("span.chip", { class: verdict }, `${verdictWord(verdict)} ${rounded(from)} – ${rounded(to)}`),
      ),
    ),
  );
}
