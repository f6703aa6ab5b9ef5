// One open design: the server's last answer, and the edits that it has yet to save.

import { forgetTyping, redraw } from "../dom.js";
import { call } from "../server.js";
import { isSame, keep, takeKept, valueAt, withEdits } from "./edits.js";
import { History } from "./history.js";

const WATCH_MS = 1500;
let visit = crypto.randomUUID();
addEventListener("focusin", () => (visit = crypto.randomUUID()));

export class Session {
  state = null;
  declarations = null;
  pending = [];
  hasConflict = false;
  refusal = null;
  wasChangedElsewhere = false;
  #sent = 0; // how many of the pending edits are on their way
  #queue = Promise.resolve();
  #timer = setInterval(() => document.hidden || this.watch(), WATCH_MS);
  #own = null;
  #bySection = {};

  constructor(file) {
    this.file = file;
    this.history = new History(file);
    this.#inTurn(() => this.#open());
  }

  close() {
    clearInterval(this.#timer);
  }

  get own() {
    this.#own ??= withEdits(this.state.own ?? {}, this.pending);
    return this.#own;
  }

  // Pairs of a name and its declaration.
  quantitiesOf(section) {
    return this.#bySection[section] ?? [];
  }

  get text() {
    return this.pending.findLast(({ path }) => !path.length)?.value ?? this.state.text;
  }

  get isCurrent() {
    return !this.pending.length && !this.refusal;
  }

  // What a result rests on, or null while that is changing.
  get basis() {
    return this.isCurrent ? this.state.mark + this.state.stamp : null;
  }

  get subject() {
    return { file: this.file, mark: this.state.mark };
  }

  type(edit) {
    const last = this.pending.length > this.#sent ? this.pending.at(-1) : null;
    const typing = visit + JSON.stringify(edit.path);
    if (last?.typing === typing) this.pending.pop();
    this.edit({ ...edit, typing });
  }

  edit(...edits) {
    this.#inTurn(() => this.#save()); // queued before the redraw, so that the server works while the page does
    this.#setPending([...this.pending, ...edits]);
    this.wasChangedElsewhere = false;
  }

  travel(direction) {
    return this.#inTurn(async () => {
      forgetTyping();
      const text = this.history[direction].at(-1);
      if (this.pending.length && direction === "undo") this.#setPending(this.pending.slice(0, -1));
      else if (text !== undefined && !this.pending.length) this.edit({ path: [], value: text, direction });
    });
  }

  keepMine() {
    this.hasConflict = false;
    this.#setPending(this.pending);
    return this.#inTurn(() => this.#save());
  }

  discardMine() {
    forgetTyping();
    this.refusal = null;
    this.#setPending([]);
  }

  watch() {
    return this.#inTurn(async () => {
      if (!this.state) return this.#open();
      if (this.pending.length) return this.refusal?.isUnreachable && this.#save();
      const { mark, stamp } = await call("watch", { file: this.file, rests_on: this.state.rests_on });
      this.refusal = null;
      if (mark !== this.state.mark || stamp !== this.state.stamp) await this.#reload();
    });
  }

  // One request at a time, so that answers cannot overtake each other.
  #inTurn(work) {
    this.#queue = this.#queue
      .then(work)
      .catch((error) => (this.refusal = error))
      .then(redraw);
    return this.#queue;
  }

  #setPending(edits) {
    this.pending = edits;
    this.#own = null;
    this.hasConflict &&= edits.length > 0;
    keep(this.file, this.hasConflict ? null : this.state.mark, edits);
    redraw();
  }

  async #ask(name, given) {
    this.state = await call(name, { file: this.file, declarations: this.declarations?.mark, ...given });
    if (this.state.declarations) {
      this.declarations = this.state.declarations;
      this.#bySection = Object.groupBy(Object.entries(this.declarations.quantities), ([name]) => name.split(".")[0]);
    }
    this.refusal = null;
    this.#own = null;
  }

  async #open() {
    await this.#ask("open");
    this.history.resume(this.state.mark);
    const kept = takeKept(this.file);
    const edits = kept.flatMap((one) => one.edits.map(({ direction, ...edit }) => edit));
    if (kept.length === 1 && kept[0].mark === this.state.mark) this.edit(...edits);
    else this.#holdBack(edits);
  }

  async #reload() {
    const before = this.state.mark;
    await this.#ask("open");
    if (this.state.mark === before) return;
    if (!this.pending.length) forgetTyping();
    this.history.resume(this.state.mark);
    this.wasChangedElsewhere = true;
    this.#holdBack(this.pending);
  }

  // Edits made to another version wait for the user's word, unless the file has them already.
  #holdBack(edits) {
    const isSaved = ({ path, value }) => isSame(path.length ? valueAt(this.state.own, path) : this.state.text, value);
    const last = new Map(edits.map((edit) => [JSON.stringify(edit.path), edit]));
    this.hasConflict = ![...last.values()].every(isSaved);
    this.#setPending(this.hasConflict ? edits : []);
  }

  async #save() {
    if (!this.pending.length || this.hasConflict) return;
    const before = this.state;
    const edits = [...this.pending];
    this.#sent = edits.length;
    try {
      await this.#ask("edit", { mark: before.mark, edits });
      this.history.record(before, this.state, edits.at(-1));
      this.#setPending(this.pending.slice(edits.length));
    } catch (error) {
      if (!error.isConflict) throw error;
      await this.#reload();
    } finally {
      this.#sent = 0;
    }
  }
}
