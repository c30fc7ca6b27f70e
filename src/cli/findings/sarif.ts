import { pathToFileURL } from 'node:url';
import type { Finding } from '../../checks/finding.js';
import { RULES } from '../../checks/rules/index.js';
import { unreadable } from '../../checks/rules/unreadable.js';
import { pathWithin, sourceRoot } from './paths.js';
import { messageWithKey } from './text.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

function uriOf(file: string): string {
  const path = pathWithin(sourceRoot(), file)?.replace(/\p{Cs}/gu, '\uFFFD');
  return (
    path?.split('/').map(encodeURIComponent).join('/') ??
    pathToFileURL(file).href.replace(/[[\]|^]/g, encodeURIComponent)
  );
}

function resultOf(finding: Finding): object {
  const { rule, severity, file, line, key, setting, engine, app } = finding;
  const region = line === undefined ? undefined : { startLine: line };
  const location = {
    physicalLocation: file === undefined ? undefined : { artifactLocation: { uri: uriOf(file) }, region },
    logicalLocations: key === undefined ? undefined : [{ fullyQualifiedName: key, kind: 'resource' }],
  };
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ id }) => id === rule),
    level: severity,
    // A single brace would start a placeholder.
    message: { text: messageWithKey(finding).replace(/[{}]/g, '$&$&') },
    locations: file === undefined && key === undefined ? [] : [location],
    properties: { setting, engine, app },
  };
}

/** SARIF 2.1.0, for code scanning. */
export function formatSarif(findings: readonly Finding[], version: string): string {
  const rules = RULES.map(({ id, severity, summary, explanation }) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: explanation },
    help: { text: explanation, markdown: explanation },
    defaultConfiguration: { level: severity },
  }));
  const run = {
    tool: { driver: { name: 'jettune', version, rules } },
    invocations: [{ executionSuccessful: !findings.some(({ rule }) => rule === unreadable.id) }],
    results: findings.map(resultOf),
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
}
