import { LineReader } from '../../registry/reg-file/line-reader.js';
import type { RegistryValue } from '../../registry/value.js';

/** A line with the lines that continue it. With no `key` and no `name`, it is blank or a comment. */
export interface Statement {
  /** With its line end. */
  text: string;
  lineCount: number;
  key: string | undefined;
  name: string | undefined;
  value: RegistryValue | undefined;
}

/** What follows the first line of a block. Blocks that spell a value alike share one object for it. */
export interface Body {
  statements: Statement[];
  shape: Shape;
}

/** The names in a block, and their places. Blocks that differ only in data share one object. */
export interface Shape {
  names: string[];
  /** By folded name, the number of its statement. */
  places: Map<string, number>;
}

const SPAN = { start: 0, end: 0, line: 1 };

/** A slice of a file's text would keep all of that text in memory. */
export const copyOf = (slice: string): string => ` ${slice}`.slice(1);

/** Parses each distinct statement once, with the parser that every command uses. */
export class Statements {
  /** About how many bytes are held. */
  weight = 0;
  private readonly known = new Map<string, Statement>();
  private reader: LineReader | undefined;
  private found: Partial<Statement>[] = [];
  private isIrregular = false;

  constructor(
    private readonly header: string,
    private readonly codePage: string,
  ) {}

  /** The one that starts at `from`. Undefined if it is doubtful, or deletes something. */
  at(text: string, from: number): Statement | undefined {
    let end = from;
    do end = text.indexOf('\n', end) + 1 || text.length;
    while (end < text.length && text[text[end - 2] === '\r' ? end - 3 : end - 2] === '\\');
    const slice = text.slice(from, end);
    return this.known.get(slice) ?? this.parse(copyOf(slice));
  }

  private parse(text: string): Statement | undefined {
    const reader = (this.reader ??= this.newReader());
    const lines = text.split('\n');
    if (lines.at(-1) === '') lines.pop();
    this.found = [];
    this.isIrregular = /\r(?!\n)/.test(text) || (lines.length > 1 && !/^["@]/.test(text));
    // An irregular statement may leave the reader in the middle of something.
    this.reader = undefined;
    for (const line of lines) reader.read(line, SPAN);
    if (this.isIrregular || !reader.isUnderKey || this.found.length > 1) return undefined;
    this.reader = reader;
    const { key, name, value } = this.found[0] ?? {};
    const statement = { text, lineCount: lines.length, key, name, value };
    this.known.set(text, statement);
    this.weight += 300 + text.length * 2;
    return statement;
  }

  private newReader(): LineReader {
    const reader = new LineReader('', this.codePage, {
      key: (key, deleted) => (deleted ? (this.isIrregular = true) : this.found.push({ key })),
      value: ({ name, value }) => (value ? this.found.push({ name, value }) : (this.isIrregular = true)),
      problem: () => (this.isIrregular = true),
    });
    for (const line of [this.header, '[HKEY_USERS]']) reader.read(line, SPAN);
    return reader;
  }
}
