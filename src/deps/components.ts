import compiled from './components.compiled.js';
import type { Description, InWindows } from './model.js';

interface Facts {
  dest?: string;
  register?: string;
  version?: string;
  inWindows?: InWindows;
  engine?: string;
  installer?: string;
  product?: string;
  note?: string;
  uses?: string[];
  optional?: Record<string, string[]>;
  satellite?: { stem: string; register?: string; suffixes?: Record<string, string> };
}

interface Component {
  title: string;
  sources: string[];
  matchedSet?: true;
  byVersionOnly?: true;
  libraries?: { guid: string; version?: string; file: string }[];
  defaults: Facts;
  files: Record<string, Facts>;
}

export interface FileGroup {
  section?: string;
  uses: string[];
}

interface Table {
  sources: Record<string, string>;
  languages: Record<string, { id: string; suffix?: string }>;
  runtime: FileGroup & { setup: string[] };
  features: Record<string, FileGroup>;
  isams: Record<string, { connect: string[]; files: Record<string, string> }>;
  dataControl: { default: string; access2000: string };
  markers: Record<string, string>;
  windowsApi: string[];
  components: Component[];
}

/** schemas/deps/components.yaml. File names in it are upper case. */
export const TABLE = compiled as Table;

export interface KnownFile extends Omit<Facts, 'uses' | 'optional' | 'satellite'>, Description {
  component: string;
}

/** The file behind a type library, which a project's path may misname. */
export function findLibrary(guid: string, version: string): { file: string; component: string } | undefined {
  for (const { title, libraries = [] } of TABLE.components) {
    const match = libraries.find(
      (library) => library.guid === guid.toUpperCase() && (library.version ?? version) === version,
    );
    if (match) return { file: match.file, component: title };
  }
  return undefined;
}

/** What the table says of a file, in the `preferred` component if that has it. `language` is a tag such as `de`. */
export function knownFile(name: string, language: string | undefined, preferred?: string): KnownFile | undefined {
  const candidates = [
    ...TABLE.components.filter(({ title }) => title === preferred),
    ...TABLE.components.filter(({ byVersionOnly }) => !byVersionOnly),
  ];
  for (const component of candidates) {
    const facts = factsIn(component, name.toUpperCase(), language);
    if (!facts) continue;
    const { uses = [], optional = {}, satellite, ...rest } = facts;
    const needs = [
      ...[...uses, ...satelliteNames(satellite, language)].map((used) => ({ name: used })),
      ...Object.entries(optional).flatMap(([why, names]) => names.map((used) => ({ name: used, optional: why }))),
    ];
    return { ...rest, component: component.title, uses: needs.map((use) => ({ ...use, component: component.title })) };
  }
  return undefined;
}

function factsIn({ defaults, files }: Component, name: string, language: string | undefined): Facts | undefined {
  if (Object.hasOwn(files, name)) return { ...defaults, ...files[name] };
  for (const { optional = {}, satellite } of Object.values(files)) {
    if (Object.values(optional).some((names) => names.includes(name)) && !hasSharedEntry(name)) return defaults;
    if (satelliteNames(satellite, language).includes(name)) {
      return { dest: '$(WinSysPath)', register: satellite?.register, inWindows: 'no' };
    }
  }
  return undefined;
}

function hasSharedEntry(name: string): boolean {
  return TABLE.components.some(({ byVersionOnly, files }) => !byVersionOnly && Object.hasOwn(files, name));
}

function satelliteNames(satellite: Facts['satellite'], language: string | undefined): string[] {
  if (!satellite || language === undefined) return [];
  const suffix = satellite.suffixes?.[language] ?? TABLE.languages[language]?.suffix;
  return suffix === undefined ? [] : [`${satellite.stem}${suffix}.DLL`];
}

export function isMatchedSet(title: string | null): boolean {
  return TABLE.components.some((component) => component.title === title && component.matchedSet);
}

/** The ISAM driver that a name or a Connect string stands for. */
export function isamFor(text: string): string | undefined {
  const word = /^[a-z]+/.exec(text.toLowerCase())?.[0] ?? '';
  return Object.entries(TABLE.isams).find(([name, { connect }]) => name === word || connect.includes(word))?.[0];
}
