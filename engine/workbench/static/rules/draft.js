// Changes to an annex that are not yet in a file. They are kept in the browser, and linted as they are typed.

import { about, call, Task } from "../server.js";

const PAUSE_MS = 250;

export class Draft {
  review = new Task();
  lint = new Task();
  typeset = new Map(); // by the key of an input: its mathematics, or its fault
  #key;
  #timer = null;

  constructor(annex, onRefusal) {
    this.annex = annex;
    this.onRefusal = onRefusal;
    this.#key = `clausewise annex ${about.folder.id} ${annex}`;
    const kept = JSON.parse(localStorage.getItem(this.#key));
    Object.assign(this, { changes: {}, name: "", source: "", mark: null }, kept);
  }

  get isEmpty() {
    return Object.keys(this.changes).length === 0;
  }

  get subject() {
    const { annex, name, source, mark } = this;
    return { annex, name, source, mark, changes: Object.values(this.changes) };
  }

  get basis() {
    return JSON.stringify([this.mark, this.changes]);
  }

  get isReviewed() {
    return this.review.basis === this.basis && !this.review.isRunning;
  }

  get isSound() {
    return this.isReviewed && this.review.result?.faults.length === 0;
  }

  get faults() {
    const linted = this.lint.basis === this.basis && this.lint.result?.faults;
    return this.isEmpty || !this.isReviewed ? [] : linted || (this.review.result?.faults ?? []);
  }

  set(key, change) {
    if (change) this.changes[key] = change;
    else delete this.changes[key];
    this.update({});
  }

  update(fields) {
    Object.assign(this, fields);
    const { changes, name, source, mark } = this;
    if (this.isEmpty) localStorage.removeItem(this.#key);
    else localStorage.setItem(this.#key, JSON.stringify({ changes, name, source, mark }));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#examine(), PAUSE_MS);
  }

  discard() {
    this.typeset.clear();
    this.update({ changes: {}, source: "" });
  }

  async #examine() {
    const { basis, subject } = this;
    if (this.isEmpty) return;
    await this.review.run(() => call("review_annex", subject), basis);
    if (this.review.error) this.onRefusal();
    if (this.isSound && this.lint.basis !== basis) await this.lint.run(() => call("lint_annex", subject), basis);
  }

  typesetOf(key, given) {
    if (!this.typeset.has(key)) this.typeset.set(key, new Task());
    const task = this.typeset.get(key);
    if (task.formula !== given.formula) {
      task.formula = given.formula;
      task.run(() => call("typeset", { annex: this.annex, ...given }));
    }
    return task.result ?? {};
  }
}
