import { foldCase } from '../../registry/path.js';
import type { SharedKey } from './shared-key.js';
import { copyOf, Statements, type Body, type Shape, type Statement } from './statements.js';

/** A key line and all the lines up to the next. The header and what follows it make a block with no key. */
export interface Block extends Body {
  text: string;
  lineCount: number;
  head: Head;
}

/** What is known of the blocks that start with one line. */
export interface Head {
  key: string | undefined;
  latest: Block | undefined;
  /** What came next the last time, and is most likely to come again. */
  follower: Head | undefined;
  /** The key in the registry, once that has been looked up, and the names on the way to it. */
  place: { key: SharedKey; path: string[] } | undefined;
}

const newHead = (key?: string): Head => ({ key, latest: undefined, follower: undefined, place: undefined });

/** Splits the exports of a fleet into blocks. It compares each with the same key's last, and parses what differs. */
export class BlockCache {
  private readonly statements: Statements;
  private readonly heads = new Map<Statement, Head>();
  private readonly shapes = new Map<string, Shape>();
  private readonly start = newHead();
  private ownWeight = 0;

  constructor(
    private readonly header: string,
    codePage: string,
  ) {
    this.statements = new Statements(header, codePage);
  }

  /** About how many bytes are held. */
  get weight(): number {
    return this.statements.weight + this.ownWeight;
  }

  /** Undefined for a file that has any doubtful line or deletes anything, which needs the whole parser. */
  split(text: string): Block[] | undefined {
    const blocks: Block[] = [];
    let previous: Head | undefined;
    for (let at = 0; at < text.length;) {
      let block = (previous ? previous.follower : this.start)?.latest;
      if (!block || !isBlockAt(text, at, block.text)) block = this.blockAt(text, at);
      if (!block) return undefined;
      if (previous) previous.follower = block.head;
      blocks.push(block);
      previous = block.head;
      at += block.text.length;
    }
    return blocks;
  }

  private blockAt(text: string, start: number): Block | undefined {
    const first = this.statements.at(text, start);
    const head = first && (start === 0 ? this.headerIn(first) : this.headOf(first));
    if (!head) return undefined;
    const { latest } = head;
    const statements: Statement[] = [];
    let [at, lineCount, isSameShape] = [start + first.text.length, first.lineCount, true];
    while (at < text.length && text[at] !== '[') {
      const likely = latest?.statements[statements.length];
      const statement = likely && isStatementAt(text, at, likely.text) ? likely : this.statements.at(text, at);
      if (!statement || statement.key !== undefined || (statement.value && start === 0)) return undefined;
      isSameShape &&= statement.name === likely?.name;
      statements.push(statement);
      at += statement.text.length;
      lineCount += statement.lineCount;
    }
    const shape =
      isSameShape && latest?.statements.length === statements.length ? latest.shape : this.shapeOf(statements);
    this.ownWeight += (at - start - (latest?.text.length ?? -200)) * 2;
    return shape && (head.latest = { text: copyOf(text.slice(start, at)), lineCount, head, statements, shape });
  }

  private headerIn({ text }: Statement): Head | undefined {
    return text === `${this.header}\r\n` || text === `${this.header}\n` ? this.start : undefined;
  }

  private headOf(line: Statement): Head | undefined {
    if (line.key !== undefined && !this.heads.has(line)) this.heads.set(line, newHead(line.key));
    return this.heads.get(line);
  }

  /** Undefined where a name is given twice. */
  private shapeOf(statements: readonly Statement[]): Shape | undefined {
    const id = JSON.stringify(statements.map(({ name }) => name));
    const known = this.shapes.get(id);
    if (known) return known;
    const shape: Shape = { names: [], places: new Map() };
    for (const [index, { name }] of statements.entries()) {
      if (name !== undefined && shape.names.push(name) > shape.places.set(foldCase(name), index).size) return undefined;
    }
    this.shapes.set(id, shape);
    this.ownWeight += 300 + id.length * 8;
    return shape;
  }
}

// Comparing a substring is several times faster than startsWith, which V8 does a character at a time.

function isBlockAt(text: string, at: number, block: string): boolean {
  const end = at + block.length;
  return (end === text.length || (text[end] === '[' && text[end - 1] === '\n')) && text.substring(at, end) === block;
}

function isStatementAt(text: string, at: number, statement: string): boolean {
  const end = at + statement.length;
  return text[end - 1] === '\n' && text.substring(at, end) === statement;
}
