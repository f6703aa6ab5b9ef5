// Undo and redo, as earlier texts of the file. They outlast a reload, and end when someone else changes the file.

const STEPS = 100;
const KEPT_CHARACTERS = 1_000_000;

export class History {
  undo = [];
  redo = [];
  #key;
  #typing = null;

  constructor(file) {
    this.#key = `clausewise history ${file}`;
  }

  resume(mark) {
    const kept = JSON.parse(sessionStorage.getItem(this.#key));
    const { undo, redo } = kept?.mark === mark ? kept : { undo: [], redo: [] };
    Object.assign(this, { undo, redo });
  }

  // The keystrokes of one visit to a field are one step.
  record(before, after, { direction, typing }) {
    if (direction) {
      this[direction].pop();
      this[direction === "undo" ? "redo" : "undo"].push(before.text);
    } else if (before.text === after.text) {
      return;
    } else if (!typing || typing !== this.#typing) {
      this.undo = [...this.undo, before.text].slice(-STEPS);
      this.redo = [];
    }
    this.#typing = typing;
    const steps = Math.ceil(KEPT_CHARACTERS / (after.text.length + 1) / 2);
    const kept = { mark: after.mark, undo: this.undo.slice(-steps), redo: this.redo.slice(-steps) };
    sessionStorage.clear();
    sessionStorage.setItem(this.#key, JSON.stringify(kept));
  }
}
