import { foldCase, parentKey } from '../../registry/path.js';
import { HEADER_4, HEADER_5 } from '../../registry/reg-file/syntax.js';
import type { Origin, RegistryReader } from '../../registry/store.js';
import type { NamedValue, RegistryValue } from '../../registry/value.js';
import { BlockCache } from './blocks.js';
import { Memo, Recorder, type Derived } from './memo.js';
import { SharedKey, type Turn } from './shared-key.js';
import { ValuesMemo } from './values-memo.js';

/**
 * The registry of one machine after another. The machines of a fleet differ in few lines, so what has been parsed is
 * kept, and so is what has been worked out from it.
 */
export class SharedRegistry implements RegistryReader {
  private readonly recorder = new Recorder();
  private readonly turn: Turn = { machine: 0 };
  private readonly version4: BlockCache;
  private readonly version5: BlockCache;
  /** By folded path, and by each spelling that was asked for. */
  private readonly keys = new Map<string, SharedKey>();

  constructor(codePage: string) {
    this.version4 = new BlockCache(HEADER_4, codePage);
    this.version5 = new BlockCache(HEADER_5, codePage);
  }

  /** About how many bytes are held. */
  get weight(): number {
    return this.version4.weight + this.version5.weight + this.recorder.weight + this.keys.size * 600;
  }

  nextMachine(): void {
    this.turn.machine++;
  }

  /** Adds an export to the current machine. False if it is irregular, or fills a key twice: read it the usual way. */
  add(file: string, text: string): boolean {
    const blocks = (text.startsWith(HEADER_4) ? this.version4 : this.version5).split(text);
    if (!blocks?.length) return false;
    let line = 1;
    for (const block of blocks) {
      const { head } = block;
      if (head.key !== undefined) {
        const place = (head.place ??= { key: this.keyAt(head.key), path: head.key.split('\\') });
        place.key.create(place.path, place.path.length - 1);
        if (!place.key.fill(block, file, line)) return false;
      }
      line += block.lineCount;
    }
    return true;
  }

  /** `compute` must depend on nothing that changes but this registry. It runs only for a machine unlike all before. */
  derive<T>(compute: () => T): Derived<T> {
    return new Memo(this.recorder, compute);
  }

  /** The same for each value of a key, with the results joined. */
  deriveForEachValue<T>(key: string, compute: (name: string, value: RegistryValue) => T[]): Derived<T[]> {
    return new ValuesMemo(this.keyAt(key), this.recorder, compute);
  }

  hasKey(key: string): boolean {
    const shared = this.keyAt(key);
    this.recorder.note(shared.exists);
    return shared.isPresent;
  }

  getValue(key: string, name: string): RegistryValue | undefined {
    const question = this.keyAt(key).value(name);
    this.recorder.note(question);
    return question.answer();
  }

  listValues(key: string): NamedValue[] {
    return this.keyAt(key).listValues(this.recorder);
  }

  listKeys(key: string): string[] {
    const shared = this.keyAt(key);
    this.recorder.note(shared.subkeyNames);
    return [...shared.subkeys];
  }

  /** A stand-in, since a derived result serves many machines. `locate` gives the current machine's file and line. */
  originOf(key: string, name: string): Origin {
    return { file: `${key}\n${name}` };
  }

  locate(standIn: string): Origin | undefined {
    const split = standIn.indexOf('\n');
    const key = this.keyAt(standIn.slice(0, split));
    const place = key.value(standIn.slice(split + 1)).place();
    if (!key.block || place < 0) return undefined;
    const above = key.block.statements.slice(0, place);
    return { file: key.file, line: above.reduce((line, { lineCount }) => line + lineCount, key.line + 1) };
  }

  private keyAt(path: string): SharedKey {
    let key = this.keys.get(path);
    if (key) return key;
    const folded = foldCase(path);
    const parent = parentKey(folded);
    key = this.keys.get(folded) ?? new SharedKey(this.turn, parent === undefined ? undefined : this.keyAt(parent));
    this.keys.set(folded, key).set(path, key);
    return key;
  }
}
