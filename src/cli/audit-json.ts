import type { AuditReport } from '../fleet/model.js';

/** The same text as JSON.stringify with two spaces, in pieces: the whole of it may be too large to hold. */
export function* jsonOf({ machines, ...rest }: AuditReport): Generator<string> {
  const [opening, closing] = ['{\n  "machines": [', '\n  ]\n}'];
  yield `${JSON.stringify(rest, undefined, 2).slice(0, -'\n}'.length)},${opening.slice(1)}`;
  for (let start = 0; start < machines.length; start += 50) {
    const piece = JSON.stringify({ machines: machines.slice(start, start + 50) }, undefined, 2);
    yield (start > 0 ? ',' : '') + piece.slice(opening.length, -closing.length);
  }
  yield `${closing}\n`;
}
