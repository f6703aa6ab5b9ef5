// Calls to Python. This module's own address holds the token.

import { redraw } from "./dom.js";
import { lang, t } from "./words.js";

const ROOT = new URL("..", import.meta.url);

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.isConflict = status === 409;
    this.isUnreachable = status === 0 || status === 403;
  }
}

async function post(name, given) {
  const body = JSON.stringify({ ...given, lang });
  const response = await fetch(new URL(`calls/${name}`, ROOT), { method: "POST", body }).catch(() => null);
  if (response?.ok) return response;
  if (response && response.status !== 403) throw new Refusal(response.status, (await response.json()).error);
  throw new Refusal(
    response?.status ?? 0,
    t(
      "The workbench has stopped. Start it again, and open the address that it prints.",
      "El banco de trabajo se ha detenido. Inícielo de nuevo y abra la dirección que muestre.",
    ),
  );
}

export const call = async (name, given = {}) => (await post(name, given)).json();

export async function download(name, given) {
  const response = await post(name, given);
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// A call whose state is on screen: running, failed or answered. Only the latest run counts.
export class Task {
  isRunning = false;
  result = null;
  error = "";
  progress = null;
  basis = null; // what the result was worked out from, to tell when it is out of date
  #latest = null;

  async run(work, basis = null) {
    const job = crypto.randomUUID();
    this.#latest = job;
    Object.assign(this, { isRunning: true, error: "", progress: null });
    redraw();
    const outcome = await work(job).then(
      (result) => ({ result, basis }),
      (error) => ({ result: null, basis, error: error.message }),
    );
    if (this.#latest !== job) return null;
    Object.assign(this, outcome, { isRunning: false });
    redraw();
    return this.result;
  }

  async runWithProgress(work, basis) {
    const timer = setInterval(() => this.#askProgress("GET"), 300);
    await this.run(work, basis);
    clearInterval(timer);
  }

  cancel() {
    return this.#askProgress("DELETE");
  }

  async #askProgress(method) {
    const response = await fetch(new URL(`jobs/${this.#latest}`, ROOT), { method }).catch(() => null);
    this.progress = response?.ok ? await response.json() : null;
    redraw();
  }
}

// What the catalogue offers and what the folder is. It is filled before the first screen is drawn.
export const about = {};
