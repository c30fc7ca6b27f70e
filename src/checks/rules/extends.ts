import type { Rule } from '../model.js';

export const brokenExtends: Rule = {
  id: 'extends',
  severity: 'error',
  summary: 'A preset extends one that cannot be used.',
  explanation:
    'The parent is missing or unreadable, the presets extend each other in a cycle, or the chain is too deep.',
  fixable: false,
};
