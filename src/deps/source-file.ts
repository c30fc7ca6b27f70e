import { splitLines } from '../text/read-text.js';
import { TABLE } from './components.js';
import { fileName, stemOf } from './disk.js';
import type { Use } from './model.js';
import { parseReference } from './reference.js';

export interface SourceNeeds {
  uses: Use[];
  /** The Connect property of each Data control, up to its first semicolon: a password may follow. */
  connects: string[];
}

const DECLARE = /^(?:(?:public|private)\s+)?declare\s+(?:function|sub)\s+\S+\s+lib\s+"([^"]+)"/i;
const MARKERS = Object.entries(TABLE.markers).map(([text, name]) => ({ text: text.toLowerCase(), name }));

/** What a form, module or designer needs that its project need not list. */
export function scanSource(text: string): SourceNeeds {
  const needs: SourceNeeds = { uses: [], connects: [] };
  let inDataControl = false;
  for (const line of statements(text)) {
    if (/^Begin\s/.test(line) || line === 'End') {
      inDataControl = /^Begin\s+VB\.Data\s/.test(line);
      if (inDataControl) needs.connects.push('');
    }
    const connect = inDataControl ? /^Connect\s*=\s*"([^";]*)/.exec(line)?.[1] : undefined;
    if (connect !== undefined) needs.connects.splice(-1, 1, connect);

    const control = parseReference(/^Object\s*=\s*(.*)/.exec(line)?.[1] ?? '');
    if (control) needs.uses.push(control.use);

    const library = DECLARE.exec(line)?.[1];
    if (library !== undefined && !TABLE.windowsApi.includes(stemOf(library).toLowerCase())) {
      const name = fileName(library);
      needs.uses.push({ name: name.includes('.') ? name : `${name}.dll`, assumed: { dest: '$(WinSysPath)' } });
    }

    const lowered = line.toLowerCase();
    for (const marker of MARKERS) if (lowered.includes(marker.text)) needs.uses.push({ name: marker.name });
  }
  return needs;
}

/** Lines with their continuations joined and their comments removed. */
function statements(text: string): string[] {
  return splitLines(text.replace(/[ \t]_[ \t]*(\r\n|\n|\r)/g, ' '))
    .map((line) => withoutComment(line).trim())
    .filter((line) => line !== '' && !/^rem\b/i.test(line));
}

function withoutComment(line: string): string {
  let inString = false;
  for (let index = 0; index < line.length; index++) {
    if (line[index] === '"') inString = !inString;
    else if (line[index] === "'" && !inString) return line.slice(0, index);
  }
  return line;
}
