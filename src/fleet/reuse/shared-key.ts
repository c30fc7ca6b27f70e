import { foldCase } from '../../registry/path.js';
import type { NamedValue, RegistryValue } from '../../registry/value.js';
import type { Body, Shape } from './statements.js';
import type { Question, Recorder } from './memo.js';

/** The number of the machine that is being read. What a key holds for any other is out of date. */
export interface Turn {
  machine: number;
}

/** One key for all the machines of a fleet. It shows what the current machine has there. */
export class SharedKey {
  readonly exists: Question = { notedIn: 0, within: undefined, answer: () => this.isPresent };
  readonly valueNames: Question = { notedIn: 0, within: this, answer: () => this.block?.shape };
  readonly subkeyNames: Question = { notedIn: 0, within: undefined, answer: () => this.subkeys.join('\\') };
  /** Where its block starts. */
  file = '';
  line = 0;

  private machine = -1;
  private filled: Body | undefined;
  private names: string[] = [];
  private byName: Map<string, ValueQuestion> | undefined;

  constructor(
    private readonly turn: Turn,
    private readonly parent: SharedKey | undefined,
  ) {}

  /** A root always exists. */
  get isPresent(): boolean {
    return this.machine === this.turn.machine || !this.parent;
  }

  get block(): Body | undefined {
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
  fill(block: Body, file: string, line: number): boolean {
    if (this.filled?.shape.names.length) return block.shape.names.length === 0;
    this.filled = block;
    this.file = file;
    this.line = line;
    return true;
  }

  value(name: string): ValueQuestion {
    let question = (this.byName ??= new Map<string, ValueQuestion>()).get(name);
    if (!question) this.byName.set(name, (question = new ValueQuestion(this, foldCase(name))));
    return question;
  }

  listValues(recorder: Recorder): NamedValue[] {
    recorder.note(this.valueNames);
    return this.block?.shape.names.map((name) => new ListedValue(name, this, recorder)) ?? [];
  }
}

/** A computation that only counts or names a key's values does not depend on their data, so that is noted on use. */
class ListedValue implements NamedValue {
  constructor(
    readonly name: string,
    private readonly key: SharedKey,
    private readonly recorder: Recorder,
  ) {}

  get value(): RegistryValue {
    const question = this.key.value(this.name);
    this.recorder.note(question);
    return question.answer() as RegistryValue;
  }
}

export class ValueQuestion implements Question {
  notedIn = 0;
  private shape: Shape | undefined;
  private index = -1;

  constructor(
    readonly within: SharedKey,
    private readonly foldedName: string,
  ) {}

  answer(): RegistryValue | undefined {
    const index = this.place();
    return index < 0 ? undefined : this.within.block?.statements[index]?.value;
  }

  /** The number of its statement in the key's block, or -1. */
  place(): number {
    const shape = this.within.block?.shape;
    if (shape !== this.shape) {
      this.shape = shape;
      this.index = shape?.places.get(this.foldedName) ?? -1;
    }
    return this.index;
  }
}
