import { foldCase, parentKey } from '../../registry/path.js';
import { headerVersion } from '../../registry/reg-file/syntax.js';
import type { Origin, RegistryReader } from '../../registry/store.js';
import type { NamedValue, RegistryValue } from '../../registry/value.js';
import { BlockCache, type Head } from './blocks.js';
import { Memo, Recorder } from './memo.js';
import { SharedKey, type Turn } from './shared-key.js';

/**
 * The registry of one machine after another. The machines of a fleet differ in few lines, so what has been parsed is
 * kept, and the recorder learns what each computation reads.
 */
export class SharedRegistry implements RegistryReader {
  private readonly recorder = new Recorder();
  private readonly memos = new Map<object, Map<unknown, Memo<unknown>>>();
  private readonly turn: Turn = { machine: 0 };
  private readonly caches: Record<4 | 5, BlockCache>;
  /** By folded path, and by each spelling that was asked for. */
  private readonly keys = new Map<string, SharedKey>();
  private readonly places = new Map<Head, { key: SharedKey; path: string[] }>();

  constructor(codePage: string) {
    this.caches = { 4: new BlockCache(4, codePage), 5: new BlockCache(5, codePage) };
  }

  /** About how many bytes are held. */
  get weight(): number {
    return this.caches[4].weight + this.caches[5].weight + this.recorder.weight + this.keys.size * 600;
  }

  nextMachine(): void {
    this.turn.machine++;
  }

  /** Adds an export to the current machine. False if it is irregular, or fills a key twice: read it the usual way. */
  add(file: string, text: string): boolean {
    const version = text.startsWith('W') ? 5 : headerVersion(text.slice(0, 8));
    const blocks = version && this.caches[version].split(text);
    if (!blocks) return false;
    let line = 1;
    for (const block of blocks) {
      const { head } = block;
      if (head.key !== undefined) {
        let place = this.places.get(head);
        if (!place) this.places.set(head, (place = { key: this.keyAt(head.key), path: head.key.split('\\') }));
        place.key.create(place.path, place.path.length - 1);
        if (!place.key.fill(block, file, line)) return false;
      }
      line += block.lineCount;
    }
    return true;
  }

  /** Runs `compute`, unless an earlier machine has shown its result. It must depend only on `subject`, `part` and this. */
  remember<T>(subject: object, part: unknown, compute: () => T): T {
    let parts = this.memos.get(subject);
    if (!parts) this.memos.set(subject, (parts = new Map<unknown, Memo<unknown>>()));
    let memo = parts.get(part);
    if (!memo) parts.set(part, (memo = new Memo(this.recorder)));
    return memo.get(compute) as T;
  }

  hasKey(key: string): boolean {
    const shared = this.keyAt(key);
    this.recorder.note(shared.exists);
    return shared.isPresent;
  }

  getValue(key: string, name: string): RegistryValue | undefined {
    const question = this.keyAt(key).value(name);
    this.recorder.note(question);
    return question.answer()?.value;
  }

  listValues(key: string): NamedValue[] {
    const shared = this.keyAt(key);
    this.recorder.note(shared.content);
    return shared.block?.values.map(({ name, value }) => ({ name, value })) ?? [];
  }

  listKeys(key: string): string[] {
    const shared = this.keyAt(key);
    this.recorder.note(shared.listing);
    return [...shared.subkeys];
  }

  /** A stand-in, since a remembered result serves many machines. `locate` gives the current machine's file and line. */
  originOf(key: string, name: string): Origin {
    return { file: `${key}\n${name}` };
  }

  locate(standIn: string): Origin | undefined {
    const split = standIn.indexOf('\n');
    const [key, name] = [standIn.slice(0, split), standIn.slice(split + 1)];
    const shared = this.keyAt(key);
    const value = shared.value(name).answer();
    const { block, file, line } = shared;
    return value && block && { file, line: line + (block.offsets[block.values.indexOf(value)] ?? 0) };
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
