import type { LineReader } from './line-reader.js';
import type { RegText } from './source.js';

/** Tells the scanner which lines nobody wants, so that it can pass over them without parsing. */
export interface Skipping {
  /** While set, the current key is unwanted, and so is every key whose line starts with this text. */
  readonly unwantedPrefix: string | undefined;
  /** Pass over only lines known to be well formed, so that each bad one still reaches the reader. */
  readonly checkEveryLine: boolean;
}

const NAME = String.raw`(?:"[^"\\\n]{0,255}(?:\\["\\][^"\\\n]{0,255}){0,60}"|@)`;
const TEXT = String.raw`"[^"\\\n\0]*(?:\\["\\][^"\\\n\0]*)*"`;
const HEX = String.raw`hex(?:\([0-9a-f]\))?:(?:[0-9a-f][0-9a-f](?:,[0-9a-f][0-9a-f]|,\\\r?\n  [0-9a-f][0-9a-f])*)?`;
const VALUES = String.raw`(?:(?:${NAME}=(?:${TEXT}|dword:[0-9a-f]{8}|${HEX}))?\r?\n)*`;
/** Values and blank lines exactly as regedit writes them; then the same after a key line. */
const WELL_FORMED_VALUES = new RegExp(VALUES, 'y');
const WELL_FORMED_SECTION = new RegExp(String.raw`\[[^\n]{1,255}\]\r?\n${VALUES}`, 'y');
/** Backtracking needs memory in step with the text, so very long lines take the slow way. */
const MAX_PATTERN_INPUT = 256 * 1024;

/** Feeds a file's lines to a reader. */
export function scan(source: RegText, reader: LineReader, skipping: Skipping): void {
  let line = 1;
  for (const chunk of source.chunks()) {
    // Same length, so positions hold.
    const text = chunk.text.replace(/\r(?!\n)/g, '\n');
    const canSkip = text.length <= MAX_PATTERN_INPUT || !skipping.checkEveryLine;
    let at = 0;
    while (at < text.length) {
      const prefix = skipping.unwantedPrefix;
      if (prefix !== undefined && canSkip && reader.noKey === undefined && !reader.isInsideValue) {
        const next = skipping.checkEveryLine ? skipWellFormed(text, at, prefix) : skipUnchecked(text, at, prefix);
        line += countLineEnds(text, at, next);
        at = next;
        if (at === text.length) break;
      }
      const end = text.indexOf('\n', at) + 1 || text.length;
      const span = { start: chunk.position + at * source.unit, end: chunk.position + end * source.unit, line: line++ };
      reader.read(source.decodeRaw(text.slice(at, end)), span);
      at = end;
    }
  }
  reader.finish();
}

function skipWellFormed(text: string, from: number, prefix: string): number {
  WELL_FORMED_VALUES.lastIndex = from;
  let at = WELL_FORMED_VALUES.test(text) ? WELL_FORMED_VALUES.lastIndex : from;
  while (startsAt(text, at, prefix)) {
    WELL_FORMED_SECTION.lastIndex = at;
    if (!WELL_FORMED_SECTION.test(text)) break;
    at = WELL_FORMED_SECTION.lastIndex;
  }
  return at;
}

/** Finds the next line that holds a key outside `prefix`. */
function skipUnchecked(text: string, from: number, prefix: string): number {
  for (let bracket = text.indexOf('[', from); bracket >= 0; bracket = text.indexOf('[', bracket + 1)) {
    if (startsAt(text, bracket, prefix)) continue;
    let start = bracket;
    while (start > from && text[start - 1] !== '\n' && /\s/.test(text.charAt(start - 1))) start--;
    if (start === from || text[start - 1] === '\n') return start;
  }
  return text.length;
}

/** Several times faster than startsWith, which V8 compares a character at a time. */
function startsAt(text: string, at: number, prefix: string): boolean {
  return text.substring(at, at + prefix.length) === prefix;
}

function countLineEnds(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = text.indexOf('\n', from); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
