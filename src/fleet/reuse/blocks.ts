import { foldCase } from '../../registry/path.js';
import { LineReader } from '../../registry/reg-file/line-reader.js';
import { HEADER_4, HEADER_5 } from '../../registry/reg-file/syntax.js';
import type { NamedValue } from '../../registry/value.js';

/** A key line and all the lines up to the next. The header and what follows it make a block with no key. */
export interface Block {
  text: string;
  lineCount: number;
  head: Head;
  /** Two blocks that spell a value alike share one object for it. */
  values: Value[];
  /** For each value, how many lines below the key line it starts. */
  offsets: number[];
}

export interface Value extends NamedValue {
  foldedName: string;
}

/** The first line of a block. */
export interface Head {
  key: string | undefined;
  /** The block that last came after this key, which is most likely to come again. */
  follower?: Block;
}

/** What one line says, with the lines that continue it. */
type Meaning = { key: string } | Value | 'nothing' | 'irregular';

/** A slice of a file's text would keep all of that text in memory. */
const copyOf = (slice: string): string => ` ${slice}`.slice(1);

/** Splits the exports of a fleet into blocks, and parses each distinct block and line once. */
export class BlockCache {
  /** About how many bytes are held. */
  weight = 0;
  private readonly header: string;
  private readonly blocks = new Map<string, Block>();
  private readonly heads = new Map<string | undefined, Head>();
  private readonly meanings = new Map<string, Meaning>();
  private readonly start: Head = { key: undefined };

  constructor(
    version: 4 | 5,
    private readonly codePage: string,
  ) {
    this.header = version === 4 ? HEADER_4 : HEADER_5;
  }

  /** Undefined for a file that has any doubtful line or deletes anything, which needs the whole parser. */
  split(text: string): Block[] | undefined {
    const blocks: Block[] = [];
    let previous = this.start;
    for (let at = 0; at < text.length;) {
      let block = previous.follower;
      if (!block || !isAt(text, at, block.text)) {
        block = this.blockOf(text.slice(at, text.indexOf('\n[', at) + 1 || text.length), at === 0);
        if (!block) return undefined;
        previous.follower = block;
      }
      blocks.push(block);
      previous = block.head;
      at += block.text.length;
    }
    return blocks;
  }

  private blockOf(slice: string, isFirst: boolean): Block | undefined {
    if (isFirst && slice.startsWith('[')) return undefined;
    const known = this.blocks.get(slice);
    if (known) return known;
    const text = copyOf(slice);
    const block = this.parse(text, isFirst);
    if (block) this.blocks.set(text, block);
    this.weight += 300 + text.length * 2;
    return block;
  }

  private parse(text: string, isFirst: boolean): Block | undefined {
    const lines = text.split('\n');
    const first = lines[0] ?? '';
    const opening = isFirst ? undefined : this.meaningOf(first);
    const key = typeof opening === 'object' && 'key' in opening ? opening.key : undefined;
    if (isFirst ? first !== this.header && first !== `${this.header}\r` : key === undefined) return undefined;
    const head = this.heads.get(key) ?? { key };
    this.heads.set(key, head);
    const block: Block = { text, lineCount: lines.length - 1, head, values: [], offsets: [] };
    for (let index = 1; index < lines.length; index++) {
      const offset = index;
      let statement = lines[index] ?? '';
      while (isContinued(lines[index] ?? '') && index + 1 < lines.length) statement += `\n${lines[++index] ?? ''}`;
      const meaning = this.meaningOf(statement);
      if (meaning === 'nothing') continue;
      if (meaning === 'irregular' || 'key' in meaning || isFirst) return undefined;
      block.values.push(meaning);
      block.offsets.push(offset);
    }
    return new Set(block.values.map(({ foldedName }) => foldedName)).size === block.values.length ? block : undefined;
  }

  private meaningOf(statement: string): Meaning {
    let meaning = this.meanings.get(statement);
    if (meaning === undefined) {
      this.meanings.set(statement, (meaning = this.read(statement)));
      this.weight += 300;
    }
    return meaning;
  }

  /** Asks the parser that every command uses, so that the two cannot disagree. */
  private read(statement: string): Meaning {
    if (/\r(?!\n|$)/.test(statement)) return 'irregular';
    const found: Meaning[] = [];
    const reader = new LineReader('', this.codePage, {
      key: (key, deleted) => found.push(deleted ? 'irregular' : { key }),
      value: ({ name, value }) => found.push(value ? { name, value, foldedName: foldCase(name) } : 'irregular'),
      problem: () => found.push('irregular'),
    });
    // The key line after it shows up hex data that was left open.
    for (const line of [this.header, '[HKEY_USERS]', ...statement.split('\n'), '[HKEY_USERS]']) {
      reader.read(line, { start: 0, end: 0, line: 1 });
    }
    const [meaning = 'nothing', another] = found.slice(1, -1);
    return another ? 'irregular' : meaning;
  }
}

const isContinued = (line: string): boolean => line.endsWith('\\\r') || line.endsWith('\\');

/** Whether `block` is at this place in `text`, and ends where a block does. */
function isAt(text: string, at: number, block: string): boolean {
  const end = at + block.length;
  // Several times faster than startsWith, which V8 compares a character at a time.
  return (end === text.length || (text[end] === '[' && text[end - 1] === '\n')) && text.substring(at, end) === block;
}
