import { foldCase } from '../../registry/path.js';
import type { Block, Value } from './blocks.js';
import type { Question } from './memo.js';

/** The number of the machine that is being read. What a key holds for any other is out of date. */
export interface Turn {
  machine: number;
}

/** One key for all the machines of a fleet. It shows what the current machine has there. */
export class SharedKey {
  readonly exists: Question = { notedIn: 0, answer: () => this.isPresent };
  readonly content: Question = { notedIn: 0, answer: () => this.block };
  readonly listing: Question = { notedIn: 0, answer: () => this.subkeys.join('\\') };
  /** Where its block starts. */
  file = '';
  line = 0;

  private machine = -1;
  private filled: Block | undefined;
  private names: string[] = [];
  private readonly byName = new Map<string, ValueQuestion>();

  constructor(
    private readonly turn: Turn,
    readonly parent: SharedKey | undefined,
  ) {}

  /** A root always exists. */
  get isPresent(): boolean {
    return this.machine === this.turn.machine || !this.parent;
  }

  get block(): Block | undefined {
    return this.machine === this.turn.machine ? this.filled : undefined;
  }

  get subkeys(): readonly string[] {
    return this.machine === this.turn.machine ? this.names : [];
  }

  /** Makes the key exist on the current machine. `path` spells its name, at `depth`, and those above it. */
  create(path: readonly string[], depth: number): void {
    if (this.machine === this.turn.machine) return;
    this.machine = this.turn.machine;
    this.filled = undefined;
    if (this.names.length > 0) this.names = [];
    this.parent?.create(path, depth - 1);
    this.parent?.names.push(path[depth] ?? '');
  }

  /** False if the key already has values from another block. */
  fill(block: Block, file: string, line: number): boolean {
    if (this.filled?.values.length) return block.values.length === 0;
    this.filled = block;
    this.file = file;
    this.line = line;
    return true;
  }

  value(name: string): ValueQuestion {
    let question = this.byName.get(name);
    if (!question) this.byName.set(name, (question = new ValueQuestion(this, foldCase(name))));
    return question;
  }
}

export class ValueQuestion implements Question {
  notedIn = 0;
  private soughtIn: Block | undefined;
  private found: Value | undefined;

  constructor(
    private readonly key: SharedKey,
    private readonly foldedName: string,
  ) {}

  answer(): Value | undefined {
    const { block } = this.key;
    if (block !== this.soughtIn) {
      this.soughtIn = block;
      this.found = block?.values.find(({ foldedName }) => foldedName === this.foldedName);
    }
    return this.found;
  }
}
