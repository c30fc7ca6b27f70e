import type { Rule } from '../model.js';

export const doubtfulLine: Rule = {
  id: 'doubtful-line',
  severity: 'warning',
  summary: 'A line is read here, but Windows may not read it the same way.',
  explanation:
    'Examples are `DWORD:` in capitals, a comment before the header of a .reg file, and a line in a data source ' +
    'that is neither a section nor `name=value`.',
  fixable: false,
};
