import { knownFile, type FileGroup, type KnownFile } from './components.js';
import { DepFile } from './dep-file.js';
import { nameKey, stemOf, type Disk } from './disk.js';
import { languageTag } from './locale.js';
import type { Description, Use } from './model.js';
import { readBinary } from './package/binary.js';
import { compareVersions } from './version.js';

export const BUILT_IN = 'built-in';

/** The way by which a file was reached. */
export interface Trail {
  /** The file whose UsesN line named it. */
  metIn?: DepFile;
  /** The .DEP files of the files above it, nearest first. */
  ancestors: readonly DepFile[];
}

export interface Found {
  description?: Description;
  describedBy?: string;
  known?: KnownFile;
  version?: { value: string; from: string };
  /** The trail of the files that this one uses. */
  trail: Trail;
}

/** Looks a file up in the wizard's order, and then in the built-in table. */
export class DepSearch {
  private readonly opened = new Map<string, DepFile>();
  private readonly master: DepFile | undefined;
  private readonly exclusions: Set<string>;

  constructor(
    private readonly disk: Disk,
    private readonly locale: number,
    private readonly searchFolders: readonly string[],
    private readonly home: string,
  ) {
    this.master = this.open(disk.findIn(searchFolders, 'VB6DEP.INI'));
    this.exclusions = this.master?.exclusions() ?? new Set();
  }

  isExcluded(name: string): boolean {
    return this.exclusions.has(nameKey(name));
  }

  /** The files of a group such as the runtime, which VB6DEP.INI may list in its own way. */
  group({ section, uses }: FileGroup): { uses: Use[]; dest?: string } {
    const listed = section === undefined ? undefined : this.master?.describe(section, this.locale);
    return listed ?? { uses: uses.map((name) => ({ name })) };
  }

  lookUp(use: Use, { metIn, ancestors }: Trail): Found {
    const folders = [...this.searchFolders, this.home];
    const own = this.open(use.depPath ?? this.disk.findIn(folders, `${stemOf(use.name)}.DEP`));
    const answers = [...new Set([metIn, this.master, own, ...ancestors])].flatMap((file) => {
      const description = file?.describe(use.name, this.locale);
      return file && description ? [{ file, description }] : [];
    });
    const [first] = answers;
    const known = knownFile(use.name, languageTag(this.locale), use.component);

    // VB6DEP.INI states no versions, so a later answer may supply one.
    const stated = answers.find(({ description }) => description.version !== undefined);
    let version = versionFrom(stated?.description.version, stated?.file.path) ?? versionFrom(known?.version, BUILT_IN);
    // The developer's copy is what the program was built against, unless Windows Update maintains it.
    const isMaintained = known !== undefined && (known.inWindows !== 'no' || known.product !== undefined);
    const copy = isMaintained ? undefined : (use.path ?? this.disk.findIn(this.searchFolders, use.name));
    const actual = versionFrom(copy === undefined ? undefined : readBinary(copy)?.version, copy);
    if (actual && (!version || compareVersions(actual.value, version.value) > 0)) version = actual;

    const above = [first?.file, own, ...ancestors].filter((file) => file !== undefined);
    return {
      description: first?.description ?? known,
      describedBy: first?.file.path ?? (known && BUILT_IN),
      known,
      version,
      trail: { metIn: first?.file, ancestors: [...new Set(above)] },
    };
  }

  private open(path: string | undefined): DepFile | undefined {
    if (path === undefined) return undefined;
    const file = this.opened.get(path) ?? new DepFile(path, this.disk);
    this.opened.set(path, file);
    return file;
  }
}

function versionFrom(value: string | undefined, from: string | undefined): Found['version'] {
  return value === undefined || from === undefined ? undefined : { value, from };
}
