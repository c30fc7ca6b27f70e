import type { RegistryValue } from '../../registry/value.js';
import type { Body } from './statements.js';
import { Memo, type Derived, type Recorder } from './memo.js';
import type { SharedKey } from './shared-key.js';

/** A computation on each value of a key. Only the values that are new cost a run. */
export class ValuesMemo<T> implements Derived<T[]> {
  private readonly memos: Memo<Memo<T[]>[]>;
  /** The last results, if they depend on nothing but this block. */
  private last: { block: Body | undefined; results: T[] } | undefined;

  constructor(
    private readonly key: SharedKey,
    recorder: Recorder,
    compute: (name: string, value: RegistryValue) => T[],
  ) {
    this.memos = new Memo(recorder, () =>
      key.listValues(recorder).map((listed) => new Memo(recorder, () => compute(listed.name, listed.value))),
    );
  }

  get(): T[] {
    const { block } = this.key;
    if (this.last && this.last.block === block) return this.last.results;
    const results: T[] = [];
    let isLocal = true;
    for (const memo of this.memos.get()) {
      for (const result of memo.get()) results.push(result);
      isLocal &&= memo.isLocal;
    }
    this.last = isLocal ? { block, results } : undefined;
    return results;
  }
}
