import { foldCase } from '../path.js';

interface Branch {
  whole: boolean;
  children: Map<string, Branch>;
}

/** A set of keys, each with everything below it: the part of a large file that is worth loading. */
export class KeySelection {
  private readonly top: Branch = { whole: false, children: new Map() };

  addEverything(): void {
    this.top.whole = true;
  }

  add(key: string): void {
    let branch = this.top;
    for (const name of foldCase(key).split('\\')) {
      const child = branch.children.get(name) ?? { whole: false, children: new Map<string, Branch>() };
      branch.children.set(name, child);
      branch = child;
    }
    branch.whole = true;
  }

  /**
   * `inside` the selection; `above` it, so on the way to a selected key; or else the length of the shortest start of
   * `key` that is neither.
   */
  place(key: string): 'inside' | 'above' | number {
    const folded = foldCase(key);
    let branch = this.top;
    for (let start = 0; !branch.whole;) {
      if (start > folded.length) return 'above';
      const separator = folded.indexOf('\\', start);
      const end = separator < 0 ? folded.length : separator;
      const child = branch.children.get(folded.slice(start, end));
      if (!child) return end;
      [branch, start] = [child, end + 1];
    }
    return 'inside';
  }
}
