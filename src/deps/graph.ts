import { InputError } from '../support/errors.js';
import type { DepSearch, Found, Trail } from './dep-search.js';
import { nameKey } from './disk.js';
import type { ExcludedFile, NeededFile, Project, Use } from './model.js';

const MAX_DEPTH = 200;

interface Node {
  file: NeededFile;
  /** The files that it cannot do without. */
  requires: Set<Node>;
  neededBy: Set<string>;
  uses: Set<string>;
  optionalBecause?: string;
}

/** Follows needs depth first, as the wizard does, so that the first mention of a file settles how it is installed. */
export class Graph {
  readonly engines = new Set<string>();
  readonly projects: Project[] = [];
  private readonly nodes = new Map<string, Node>();
  private readonly exclusions = new Map<string, ExcludedFile>();
  private readonly roots: Node[] = [];
  private readonly open: Node[] = [];

  constructor(
    private readonly search: DepSearch,
    private readonly warnings: Set<string>,
  ) {}

  /** `first` is followed before the root's own needs. */
  addRoot(use: Use, trail: Trail, first: readonly Use[] = []): void {
    const node = this.nodes.get(nameKey(use.name));
    this.roots.push(node ?? this.create(use, undefined, trail, first));
  }

  /** Adds a need to the first root. */
  extend(use: Use): void {
    const [root] = this.roots;
    if (root) this.follow(root, use, { ancestors: [] });
  }

  result(): { roots: string[]; files: NeededFile[]; excluded: ExcludedFile[] } {
    const required = new Set(this.roots);
    for (const node of required) for (const next of node.requires) required.add(next);
    const files = [...this.nodes.values()].map((node): NeededFile => {
      const file = { ...node.file, neededBy: [...node.neededBy], uses: [...node.uses] };
      if (required.has(node) || file.ship === 'separately') return file;
      return { ...file, ship: 'optional', note: file.note ?? node.optionalBecause ?? null };
    });
    return { roots: this.roots.map(({ file }) => file.name), files, excluded: [...this.exclusions.values()] };
  }

  private create(use: Use, parent: Node | undefined, trail: Trail, first: readonly Use[] = []): Node {
    if (this.open.length >= MAX_DEPTH) {
      throw new InputError(`${use.name} is at the end of a chain of more than the limit of ${MAX_DEPTH} files.`);
    }
    const { project } = use;
    const found: Found = project
      ? { description: project, describedBy: project.path, trail: { ancestors: [] } }
      : this.search.lookUp(use, trail);
    const file = describe(use, found, parent?.file.dest ?? '$(WinSysPath)');
    const node: Node = { file, requires: new Set(), neededBy: new Set(), uses: new Set() };
    this.nodes.set(nameKey(use.name), node);
    if (project) this.projects.push(project);
    if (found.known?.engine !== undefined) this.engines.add(found.known.engine);

    // The component that a reference selected holds for the files below it, whichever file lists them.
    const uses = (found.description?.uses ?? []).map((next) => ({ component: use.component, ...next }));
    const installer = file.installer === null ? [] : [{ name: file.installer, optional: `In place of ${file.name}.` }];
    this.open.push(node);
    for (const next of [...first, ...uses, ...installer]) this.follow(node, next, found.trail);
    this.open.pop();
    return node;
  }

  private follow(parent: Node, use: Use, trail: Trail): void {
    const key = nameKey(use.name);
    const neededBy = use.origin ?? parent.file.name;
    if (this.search.isExcluded(use.name)) {
      const excluded = this.exclusions.get(key) ?? { name: use.name, neededBy: [] };
      if (!excluded.neededBy.includes(neededBy)) excluded.neededBy.push(neededBy);
      this.exclusions.set(key, excluded);
      return;
    }
    const node = this.nodes.get(key) ?? this.create(use, parent, trail);
    if (this.open.includes(node)) {
      const cycle = [...this.open.slice(this.open.indexOf(node)), node].map(({ file }) => file.name);
      this.warnings.add(`A cycle, which can stop the wizard with error 28: ${cycle.join(' uses ')}.`);
      if (node === parent) return;
    }
    node.neededBy.add(neededBy);
    parent.uses.add(node.file.name);
    if (use.optional === undefined) parent.requires.add(node);
    else node.optionalBecause ??= use.optional;
  }
}

function describe(use: Use, { description, describedBy, known, version }: Found, inherited: string): NeededFile {
  const product = known?.product;
  const placement = description ?? use.assumed;
  return {
    name: use.name,
    dest: placement?.dest ?? (product === undefined ? (use.assumed?.dest ?? inherited) : null),
    register: placement?.register ?? null,
    version: version?.value ?? null,
    versionFrom: version?.from ?? null,
    neededBy: [],
    uses: [],
    ship: product === undefined ? 'required' : 'separately',
    inWindows: known?.inWindows ?? (use.project ? 'no' : 'unknown'),
    describedBy: describedBy ?? null,
    component: known?.component ?? null,
    installer: description?.installer ?? null,
    note: product === undefined ? ((description === known ? known?.note : undefined) ?? null) : `Install ${product}.`,
  };
}
