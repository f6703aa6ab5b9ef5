// An edit is a path in the design and a value. Without a value it removes; with an empty path it is the whole text.

import { about } from "../server.js";

export const valueAt = (data, path) => path.reduce((inner, key) => inner?.[key], data);

export const isSame = (first, second) => JSON.stringify(first ?? null) === JSON.stringify(second ?? null);

// The design as it will be once the edits are saved.
export const withEdits = (data, edits) =>
  edits.filter(({ path }) => path.length).reduce((changed, edit) => withEdit(changed, edit.path, edit), data);

function withEdit(data, [key, ...rest], edit) {
  const isList = typeof key === "number";
  const holder = typeof data === "object" && data ? data : [];
  const copy = isList ? Object.values(holder) : { ...holder };
  if (rest.length) copy[key] = withEdit(copy[key], rest, edit);
  else if ("value" in edit) copy[key] = edit.value;
  else if (isList) copy.splice(key, 1);
  else delete copy[key];
  return copy;
}

// Edits stay in the browser until the file has them. Each tab keeps its own, and a new one takes over all.
const TAB = crypto.randomUUID();
const prefixOf = (file) => `clausewise unsaved ${about.folder.id} ${JSON.stringify(file)} `;

export function keep(file, mark, edits) {
  const key = prefixOf(file) + TAB;
  if (edits.length) localStorage.setItem(key, JSON.stringify({ mark, edits }));
  else localStorage.removeItem(key);
}

export function takeKept(file) {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefixOf(file)));
  const kept = keys.map((key) => JSON.parse(localStorage.getItem(key)));
  for (const key of keys) localStorage.removeItem(key);
  return kept;
}
