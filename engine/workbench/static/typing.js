// Between a value as the file holds it ("7.2 m") and as a field shows it ("7,2" beside its unit).

import { lang, t } from "./words.js";

const MEASURE = /^([-+−]?[\d.,](?:[\d.,]| (?=\d{3}))*(?:e[-+]?\d+)?)\s*(.*)$/i;

export const isNumeric = (quantity) => quantity.type === "number" || quantity.type === "integer";
export const isGridOfNumbers = (quantity) => quantity.type === "matrix" || quantity.type === "polyline";
export const isBareNumber = (text) => MEASURE.exec(text.trim())?.[2] === "";
export const isEmpty = (value) => value === undefined || value === null || value === "";
export const localised = (digits) => (lang === "es" && /^[^,]*$/.test(digits) ? digits.replace(".", ",") : digits);
export const rounded = (number) => localised(String(Number(number.toPrecision(4))));

export function writtenFrom(typed, quantity) {
  const text = typed.trim();
  if (isGridOfNumbers(quantity)) return text ? cellsOf(text).map((row) => row.map(measureIn(quantity))) : null;
  if (!text) return null;
  return isNumeric(quantity) ? measureIn(quantity)(text) : text;
}

const cellsOf = (text) =>
  text.split(/\n+/).map((line) => line.trim().split(/[\t;]/.test(line) ? /\s*[\t;]\s*/ : / +(?=[-+−.\d])/));

const measureIn = (quantity) => (text) => {
  const [, digits, unit] = MEASURE.exec(text) ?? [];
  return digits ? `${withPoint(digits)} ${unit || quantity.unit}`.trim() : text;
};

// In Spanish a comma is decimal. In English "1,000" is left as typed, for the reader to call ambiguous.
function withPoint(digits) {
  if (lang !== "es" || !/^[^.,]*,[^.,]*$/.test(digits)) return digits;
  return digits.replace(",", ".").replace(/(\.\d\d)0$/, "$1");
}

export function shownFrom(written, quantity) {
  if (isEmpty(written)) return "";
  if (Array.isArray(written)) {
    const line = (row) => [row].flat().map((cell) => shownFrom(cell, quantity));
    return written.map((row) => line(row).join("; ")).join("\n");
  }
  const [, digits, unit] = MEASURE.exec(String(written)) ?? [];
  if (!digits || !(isNumeric(quantity) || isGridOfNumbers(quantity))) return String(written);
  const fraction = Number(digits.replace(",", "."));
  if (quantity.unit === "%" && !unit && Math.abs(fraction) < 1) {
    return localised(String(Number((100 * fraction).toPrecision(12))));
  }
  return unit === quantity.unit ? localised(digits) : `${localised(digits)} ${unit}`.trim();
}

// For a cell that is only read: a choice goes by its name.
export function readOnly(written, quantity) {
  if (typeof written === "boolean") return written ? t("yes", "sí") : "no";
  const meaning = quantity.choices?.find(([choice]) => choice === written)?.[1];
  return meaning?.split(":")[0] ?? shownFrom(written, quantity);
}
