const MOST_STEPS = 100;

export type HistoryCommand = 'historyUndo' | 'historyRedo';

/** The command that a key press or a `beforeinput` event gives, if any. */
export function historyCommandOf(event: KeyboardEvent | InputEvent): HistoryCommand | undefined {
  if ('inputType' in event)
    return event.inputType.startsWith('history') ? (event.inputType as HistoryCommand) : undefined;
  // AltGr counts as Control with Alt, and types ż on a Polish keyboard.
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a keyboard without Latin letters, shortcuts go by the key's place.
  const letter = (/^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
  if (letter === 'z') return event.shiftKey ? 'historyRedo' : 'historyUndo';
  return letter === 'y' && event.ctrlKey ? 'historyRedo' : undefined;
}

/** Undo and redo for a box whose text a script rewrites, which makes a browser forget its own. */
export class EditHistory<State> {
  #past: State[] = [];
  #future: State[] = [];
  #run?: string;

  /** Keeps the state before an edit. Edits that follow each other with the same `run` are undone together. */
  record(before: State, run?: string): void {
    if (!run || run !== this.#run) this.#past = [...this.#past.slice(1 - MOST_STEPS), before];
    this.#future = [];
    this.#run = run;
  }

  endRun(): void {
    this.#run = undefined;
  }

  /** Gives the state to go to, if there is one. */
  step(command: HistoryCommand, present: State): State | undefined {
    const [from, to] = command === 'historyUndo' ? [this.#past, this.#future] : [this.#future, this.#past];
    if (from.length) to.push(present);
    this.endRun();
    return from.pop();
  }

  clear(): void {
    this.#past = [];
    this.#future = [];
    this.endRun();
  }
}
