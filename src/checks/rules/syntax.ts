import type { Rule } from '../model.js';

export const syntax: Rule = {
  id: 'syntax',
  severity: 'error',
  summary: 'A preset or a data source is not well formed.',
  explanation: 'The YAML, JSON or INI cannot be parsed, a field has the wrong shape, or a file DSN names no driver.',
  fixable: false,
};
