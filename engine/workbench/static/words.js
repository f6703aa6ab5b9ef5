// Wording stands in pairs, English and Spanish, where it is used.

const preferred = navigator.language.startsWith("es") ? "es" : "en";
export const lang = localStorage.getItem("clausewise language") ?? preferred;

export const t = (en, es) => (lang === "es" ? es : en);

export const counted = (count, one, many) => `${count} ${count === 1 ? one : many}`;

export function switchLanguage(to) {
  localStorage.setItem("clausewise language", to);
  location.reload();
}

const folded = (words) =>
  words
    .normalize("NFD")
    .replace(/\p{Diacritic}/gu, "")
    .toLowerCase();

export function matches(search, ...texts) {
  if (!search) return true;
  const whole = folded(texts.join(" "));
  return folded(search)
    .split(/\s+/)
    .every((word) => whole.includes(word));
}

export const capitalised = (words) => words.charAt(0).toUpperCase() + words.slice(1);
