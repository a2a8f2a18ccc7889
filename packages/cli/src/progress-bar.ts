import { isQuiet } from "./print.ts";

/** Work that ends sooner than this shows no bar. */
const DELAY_MS = 400;
const INTERVAL_MS = 100;
const WIDTH = 28;

export interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** A one-line progress bar. It writes nothing of itself to a file or pipe. */
export class ProgressBar {
  readonly #terminal: Terminal;
  #due = performance.now() + DELAY_MS;
  #shown = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  update(label: string, fraction: number | undefined): void {
    if (isQuiet() || !this.#terminal.isTTY || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL_MS;
    const filled = Math.round((fraction ?? 0) * WIDTH);
    const bar =
      fraction === undefined
        ? ""
        : `${"█".repeat(filled)}${"░".repeat(WIDTH - filled)} ${Math.floor(fraction * 100)}%  `;
    this.#terminal.write(`\r\x1b[K${bar}${label}`);
    this.#shown = true;
  }

  /** Writes a line that stays. */
  print(line: string): void {
    this.clear();
    this.#terminal.write(`${line}\n`);
  }

  /** The same for a line that is no error. */
  note(line: string): void {
    if (!isQuiet()) this.print(line);
  }

  clear(): void {
    if (this.#shown) this.#terminal.write("\r\x1b[K");
    this.#shown = false;
  }
}
