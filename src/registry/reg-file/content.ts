import { getHeapStatistics } from 'node:v8';
import { InputError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { DEFAULT_CODE_PAGE, isUtf16, parseEncodingName } from '../../text/encoding.js';
import { KeyTree } from '../key-tree.js';
import { foldCase } from '../path.js';
import { writeOrDelete } from '../plan.js';
import type { Operation } from '../store.js';
import type { KeySelection } from './key-selection.js';
import { LineReader, type LineProblem, type Span, type StatementListener, type ValueStatement } from './line-reader.js';
import { scan, type Skipping } from './scanner.js';
import type { RegText } from './source.js';

/** A key line and the values under it. */
export interface Section extends Span {
  key: string;
  /** A `[-key]` line. */
  deletes: boolean;
  statements: ValueStatement[];
}

export interface ContentOptions {
  selection: KeySelection;
  checkEveryLine: boolean;
  encoding?: string;
}

/** What one pass over a .reg file found in the selected keys, and where. */
export class RegContent implements StatementListener, Skipping {
  /** The registry that importing the file into an empty one would give. */
  readonly tree = new KeyTree();
  readonly sections: Section[] = [];
  readonly problems: LineProblem[] = [];
  /** Undefined for a file with nothing in it. */
  readonly version: 4 | 5 | undefined;
  /** The code page of a REGEDIT4 file's hex strings. */
  readonly codePage: string;
  readonly checkEveryLine: boolean;
  unwantedPrefix: string | undefined;

  private readonly label: string;
  private readonly selection: KeySelection;
  /** By folded key, the sections that no later `[-key]` has cancelled. */
  private readonly liveSections = new Map<string, Section[]>();
  private current: Section | undefined;
  private loaded = 0;

  constructor(source: RegText, options: ContentOptions) {
    this.label = source.label;
    this.selection = options.selection;
    this.checkEveryLine = options.checkEveryLine;
    const chosen = parseEncodingName(options.encoding ?? 'ansi');
    this.codePage = isUtf16(chosen) ? DEFAULT_CODE_PAGE : chosen;
    const reader = new LineReader(source.label, this.codePage, this);
    scan(source, reader, this);
    this.version = reader.version;
  }

  sectionsOf(key: string): readonly Section[] {
    return this.liveSections.get(foldCase(key)) ?? [];
  }

  /** Every statement about one value that still counts, in file order. */
  statementsOf(key: string, name: string): ValueStatement[] {
    const folded = foldCase(name);
    return this.sectionsOf(key).flatMap(({ statements }) =>
      statements.filter((statement) => statement.name.length === name.length && foldCase(statement.name) === folded),
    );
  }

  /** What importing the file does, deletions included. */
  operations(): Operation[] {
    return this.sections.flatMap(({ key, deletes, statements }): Operation[] => [
      { action: deletes ? 'deleteKey' : 'createKey', key },
      ...statements.map(({ name, value }) => writeOrDelete(key, name, value)),
    ]);
  }

  key(key: string, deletes: boolean, { start, end, line }: Span): void {
    const place = this.selection.place(key);
    this.current = undefined;
    this.unwantedPrefix = undefined;
    this.watchMemory(line, 1 + key.length / 16);
    if (typeof place === 'number') {
      // Its first step off the path is kept, so that the keys above the selection list their subkeys rightly.
      const step = key.slice(0, place);
      if (!deletes || step === key) this.tree.apply({ action: deletes ? 'deleteKey' : 'createKey', key: step });
      this.unwantedPrefix = `[${step}\\`;
      return;
    }
    const section: Section = { start, end, line, key, deletes, statements: [] };
    this.sections.push(section);
    if (deletes) this.cancelSections(key);
    else this.open(section);
    this.tree.apply({ action: deletes ? 'deleteKey' : 'createKey', key });
  }

  value(statement: ValueStatement): void {
    if (!this.current) return;
    this.current.statements.push(statement);
    this.tree.apply(writeOrDelete(this.current.key, statement.name, statement.value));
    this.watchMemory(statement.line, 1 + (statement.end - statement.start) / 256);
  }

  problem(problem: LineProblem): void {
    const { problems } = this;
    const last = problems[LIMITS.problemsPerFile];
    if (last) last.skipped ||= problem.skipped;
    else if (problems.length < LIMITS.problemsPerFile) problems.push(problem);
    else problems.push({ ...problem, message: `More lines are faulty; only the first ${problems.length} are listed.` });
  }

  private open(section: Section): void {
    this.current = section;
    const folded = foldCase(section.key);
    const earlier = this.liveSections.get(folded);
    if (earlier) earlier.push(section);
    else this.liveSections.set(folded, [section]);
  }

  private cancelSections(key: string): void {
    this.liveSections.delete(foldCase(key));
    for (const name of this.tree.listKeys(key)) this.cancelSections(`${key}\\${name}`);
  }

  private watchMemory(line: number, weight: number): void {
    this.loaded += weight;
    if (this.loaded < 2000) return;
    this.loaded = 0;
    const heap = getHeapStatistics();
    if (heap.used_heap_size < heap.heap_size_limit / 2) return;
    throw new InputError(
      `${this.label}:${line}: the keys asked for are past the limit of what fits in memory. ` +
        'Name a narrower key, or raise --max-old-space-size in NODE_OPTIONS.',
    );
  }
}
