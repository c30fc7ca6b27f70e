import type { AuditReport, MachineReport } from '../fleet/model.js';

const MACHINES_A_PIECE = 50;
const MAX_KEPT = 5000;

/** The same text as JSON.stringify with two spaces, in pieces: the whole of it may be too large to hold. */
export function* jsonOf({ machines, ...rest }: AuditReport): Generator<string> {
  // Machines share the objects for what they have in common, so each is turned into text once.
  const kept = new Map<object, string>();
  const itemText = (item: object): string => {
    let text = kept.get(item);
    if (text === undefined) {
      if (kept.size >= MAX_KEPT) kept.clear();
      // Nested as deep as it is in the report, for the indentation.
      text = JSON.stringify([[[[item]]]], undefined, 2);
      kept.set(item, (text = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)));
    }
    return text;
  };
  const list = (items: readonly object[]): string =>
    items.length === 0 ? '[]' : `[\n        ${items.map(itemText).join(',\n        ')}\n      ]`;
  const machineText = ({ name, path, status, engines, drift, findings }: MachineReport): string => `
    {
      "name": ${JSON.stringify(name)},
      "path": ${JSON.stringify(path)},
      "status": "${status}",
      "engines": ${list(engines)},
      "drift": ${list(drift)},
      "findings": ${list(findings)}
    }`;

  yield `${JSON.stringify(rest, undefined, 2).slice(0, -'\n}'.length)},\n  "machines": [`;
  for (let start = 0; start < machines.length; start += MACHINES_A_PIECE) {
    yield (
      (start > 0 ? ',' : '') +
      machines
        .slice(start, start + MACHINES_A_PIECE)
        .map(machineText)
        .join(',')
    );
  }
  yield '\n  ]\n}\n';
}
