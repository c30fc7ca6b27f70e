import { SEVERITIES, type Finding } from '../../checks/finding.js';
import { abbreviateKey } from '../../registry/path.js';
import { countOf, listOf } from '../../support/words.js';
import { printable } from '../output.js';

/** `file:line: severity: message [rule]`, which editors and build servers turn into a link. */
export function findingLine({ file, line, key, severity, message, rule }: Finding): string {
  const inFile = file === undefined ? [] : [line === undefined ? file : `${file}:${line}`];
  const inRegistry = key === undefined || line !== undefined ? [] : [abbreviateKey(key)];
  return printable(`${[...inFile, ...inRegistry, severity, message].join(': ')} [${rule}]`);
}

/** Under the key that each is about, for a reader who thinks of a registry and not of a file. */
export function findingsByKey(findings: readonly Finding[]): string[] {
  const blocks = new Map<string, string[]>();
  for (const finding of findings) {
    const heading = printable(finding.key === undefined ? (finding.file ?? '') : abbreviateKey(finding.key));
    const line = findingLine({
      ...finding,
      key: undefined,
      file: finding.line === undefined ? undefined : finding.file,
    });
    if (!blocks.has(heading)) blocks.set(heading, [heading]);
    blocks.get(heading)?.push(`  ${line}${finding.fixable ? ' (fixable)' : ''}`);
  }
  return [...blocks.values()].map((lines) => lines.join('\n'));
}

/** "2 errors and 1 note in 3 files." */
export function summaryOf(findings: readonly Finding[], subject: string): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? countOf(count, severity) : [];
  });
  return `${counts.length > 0 ? listOf(counts, 'and') : 'No findings'} in ${printable(subject)}.`;
}

/** For the formats that have no field for the key, where no line shows the place. */
export function messageWithKey({ message, key, line }: Finding): string {
  return key === undefined || line !== undefined ? message : `${abbreviateKey(key)}: ${message}`;
}
