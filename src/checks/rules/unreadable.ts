import type { Rule } from '../model.js';

export const unreadable: Rule = {
  id: 'unreadable',
  severity: 'error',
  summary: 'A file cannot be read, or is damaged.',
  explanation: 'The other files are still checked, and the exit status is 2. This rule cannot be switched off.',
  fixable: false,
};
