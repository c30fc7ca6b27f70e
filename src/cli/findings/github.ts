import type { Finding, Severity } from '../../checks/finding.js';
import { printable } from '../output.js';
import { pathWithin, sourceRoot } from './paths.js';
import { messageWithKey } from './text.js';

const COMMANDS: Record<Severity, string> = { error: 'error', warning: 'warning', note: 'notice' };

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub(findings: readonly Finding[]): string {
  const lines = findings.map((finding) => {
    const { file, line, rule, severity } = finding;
    const properties = [
      file !== undefined && `file=${escapeProperty(pathWithin(sourceRoot(), file) ?? file)}`,
      line !== undefined && `line=${line}`,
      `title=${escapeProperty(`jettune ${rule}`)}`,
    ];
    return `::${COMMANDS[severity]} ${properties.filter(Boolean).join(',')}::${escapeData(messageWithKey(finding))}\n`;
  });
  return lines.join('');
}
