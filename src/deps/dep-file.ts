import { parseIni, type IniEntry } from '../text/ini.js';
import { fileName, nameKey, stemOf, type Disk } from './disk.js';
import { appliesTo } from './locale.js';
import type { Description, Use } from './model.js';
import { NO_VERSION, parseVersion } from './version.js';

interface Section {
  name: string;
  language: number | undefined;
  entries: IniEntry[];
}

const USES = /^uses(\d+)$/i;

/** A .DEP file, or VB6DEP.INI, which has the same form. */
export class DepFile {
  private readonly sections = new Map<string, Section[]>();

  constructor(
    readonly path: string,
    private readonly disk: Disk,
  ) {
    const { sections, strayLines } = parseIni(disk.read(path, /^[ \t]*(\[|uses\d).*/gim), path);
    for (const { name: header, entries } of sections) {
      const mark = /<([\da-f]{1,4})>$/i.exec(header);
      const name = header.slice(0, mark?.index).trim();
      const siblings = this.sections.get(nameKey(name)) ?? [];
      siblings.push({ name, language: mark?.[1] === undefined ? undefined : parseInt(mark[1], 16), entries });
      this.sections.set(nameKey(name), siblings);
    }
    const [stray] = strayLines;
    if (stray !== undefined) this.warn(stray, 'this line is neither a [section] nor name=value, and is ignored.');
  }

  /** The base section with the language's section on top. */
  describe(name: string, locale: number): Description | undefined {
    const all = this.sections.get(nameKey(name)) ?? [];
    const base = all.filter(({ language }) => language === undefined);
    const local = all.filter(({ language }) => language !== undefined && appliesTo(language, locale));
    if (base.length + local.length === 0) return undefined;
    const entries = [...local, ...base].flatMap((section) => section.entries);
    const entry = (key: string): IniEntry | undefined => entries.find((each) => each.name.toLowerCase() === key);
    const value = (key: string): string | undefined => entry(key)?.valueBeforeComment || undefined;
    return {
      dest: value('dest'),
      register: value('register'),
      version: this.versionIn(entry('version')),
      installer: value('replace') ?? value('replace conditional'),
      uses: [...base, ...local].flatMap((section) => this.usesIn(section)),
    };
  }

  /** The names that may not be redistributed, as keys. Microsoft's documents spell the section in two ways. */
  exclusions(): Set<string> {
    const sections = ['do not redistribute', 'do not redist'].flatMap((name) => this.sections.get(name) ?? []);
    return new Set(sections.flatMap(({ entries }) => entries.map(({ name }) => nameKey(name))));
  }

  /** What the file is about: its namesake or, if it was renamed, the files that none of the others uses. */
  subjects(): string[] {
    const sections = [...this.sections.values()].flat();
    const names = [...this.sections.values()]
      .flatMap(([first]) => first?.name ?? [])
      .filter((name) => /\.\w+$/.test(name) && !/\.dep$/i.test(name));
    const used = new Set(
      sections.flatMap(({ name, entries }) =>
        entries
          .filter((entry) => USES.test(entry.name))
          .map((entry) => nameKey(entry.valueBeforeComment))
          .filter((key) => key !== nameKey(name)),
      ),
    );
    const namesakes = names.filter((name) => nameKey(stemOf(name)) === nameKey(stemOf(this.path)));
    const candidates = namesakes.length > 0 ? namesakes : names;
    const unused = candidates.filter((name) => !used.has(nameKey(name)));
    return unused.length > 0 ? unused : candidates.slice(0, 1);
  }

  /** The languages in which a file has a section. */
  languagesOf(name: string): number[] {
    return (this.sections.get(nameKey(name)) ?? []).flatMap(({ language }) => language ?? []);
  }

  private usesIn({ entries }: Section): Use[] {
    const numbered = entries
      .filter((entry) => USES.test(entry.name) && entry.valueBeforeComment !== '')
      .map((entry) => ({ ...entry, number: Number(entry.name.slice('uses'.length)) }))
      .sort((left, right) => left.number - right.number);
    const misplaced = numbered.find(({ number }, index) => number !== index + 1);
    if (misplaced) {
      this.warn(
        misplaced.line,
        `${misplaced.name} is out of sequence. It is followed here, but the wizard may miss it.`,
      );
    }
    return numbered.map(({ valueBeforeComment }) => ({ name: fileName(valueBeforeComment) }));
  }

  private versionIn(entry: IniEntry | undefined): string | undefined {
    if (!entry?.valueBeforeComment) return undefined;
    const version = parseVersion(entry.valueBeforeComment);
    if (version === undefined) this.warn(entry.line, 'the version is not of the form a.b.c.d, and is ignored.');
    return version === NO_VERSION ? undefined : version;
  }

  private warn(line: number, message: string): void {
    this.disk.warnings.add(`${this.path}:${line}: ${message}`);
  }
}
