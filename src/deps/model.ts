export type InWindows = 'yes' | 'probably' | 'no' | 'unknown';

/** One file's need for another. */
export interface Use {
  name: string;
  /** Set when only some programs need the file: which ones. */
  optional?: string;
  /** The name of the built-in component that the reference's version selects. */
  component?: string;
  /** What to assume if nothing describes the file. */
  assumed?: { dest: string; register?: string };
  /** The file itself, if the project's path to it leads anywhere on this machine. */
  path?: string;
  /** The .DEP file at that place, which a repository may hold without the file. */
  depPath?: string;
  /** Where the need comes from, if not from the file that has it: a form, a flag or the runtime. */
  origin?: string;
  /** The project that builds the file. */
  project?: Project;
}

export interface Project {
  path: string;
  /** The file that it builds. */
  output: string;
  dest: string;
  register?: string;
  uses: Use[];
  /** The ISAM drivers that its Data controls name, with the form of each. */
  isams: Map<string, string>;
}

/** What a .DEP file, VB6DEP.INI or the built-in table says of a file. */
export interface Description {
  dest?: string;
  register?: string;
  version?: string;
  installer?: string;
  uses: Use[];
}

export interface NeededFile {
  name: string;
  /** Null for a file that another product installs. */
  dest: string | null;
  register: string | null;
  /** The oldest version that will do, and what says so. */
  version: string | null;
  versionFrom: string | null;
  neededBy: string[];
  uses: string[];
  /** `separately`: by installing the product that it belongs to. */
  ship: 'required' | 'optional' | 'separately';
  inWindows: InWindows;
  /** A path, `built-in`, or null if nothing describes the file. */
  describedBy: string | null;
  component: string | null;
  /** A setup program that may be shipped in the file's place. */
  installer: string | null;
  note: string | null;
}

export interface ExcludedFile {
  name: string;
  neededBy: string[];
}

export interface Dependencies {
  /** The program or component that was asked about. */
  roots: string[];
  /** Values for `--engine`. `ace` stands for whichever ACE the machine has. */
  engines: string[];
  locale: string;
  files: NeededFile[];
  /** Files that VB6DEP.INI says may not be redistributed. */
  excluded: ExcludedFile[];
  warnings: string[];
}
