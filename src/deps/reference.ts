import { findLibrary } from './components.js';
import { fileName } from './disk.js';
import type { Use } from './model.js';

export interface Reference {
  use: Use;
  /** As the project has it. */
  path: string;
}

const LIBRARY = /^(?:\*\\G)?\{([\da-f-]{36})\}#([\da-f]+\.[\da-f]+)#[\da-f]+ *([#;])(.*)$/i;

/** A type library (`*\G{GUID}#4.0#0#path#title`) or a control (`{GUID}#1.0#0; FILE.OCX`). */
export function parseReference(text: string): Reference | undefined {
  const [, guid, version, separator, rest] = LIBRARY.exec(text.replaceAll('"', '')) ?? [];
  if (guid === undefined || version === undefined || rest === undefined) return undefined;
  const path = separator === ';' ? rest.trim() : libraryPath(rest);
  const library = findLibrary(guid, version.toLowerCase());
  const written = /\.\w+$/.test(path) ? fileName(path) : undefined;
  // VB finds a library by its GUID, so the path beside it may be stale or corrupt.
  const misnamed = library && written?.toUpperCase() !== library.file;
  const name = misnamed ? library.file : (written ?? `{${guid.toUpperCase()}}`);
  return { use: { name, component: library?.component, assumed: assumedFor(name) }, path: misnamed ? '' : path };
}

/** A path may hold `#`, and may end in the number of a resource: `vbscript.dll\3`. */
function libraryPath(pathAndTitle: string): string {
  const end = /\.(dll|ocx|exe|tlb|olb|oca|ocm|cpl|rll)(?=(\\\d+)?(#|$))/i.exec(pathAndTitle);
  return end ? pathAndTitle.slice(0, end.index + end[0].length) : (pathAndTitle.split('#')[0] ?? '');
}

/** Where the wizard puts a component that nothing describes, and how such a file usually registers. */
function assumedFor(name: string): Use['assumed'] {
  if (/\.exe$/i.test(name)) return { dest: '$(AppPath)' };
  if (/\.(dll|ocx)$/i.test(name)) return { dest: '$(WinSysPath)', register: '$(DLLSelfRegister)' };
  return { dest: '$(WinSysPath)', register: /\.[to]lb$/i.test(name) ? '$(TLBRegister)' : undefined };
}
