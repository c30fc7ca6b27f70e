import type { Rule } from '../model.js';

export const partlyRead: Rule = {
  id: 'partly-read',
  severity: 'warning',
  summary: 'Part of a hive or a policy could not be checked.',
  explanation:
    'A hive that was copied while in use lacks its latest changes, and a damaged one may lack keys. Make a fresh ' +
    'copy with `reg save`. In a policy, an item that cannot be understood is left out.',
  fixable: false,
};
