import type { Rule } from '../model.js';

export const ambiguousNumber: Rule = {
  id: 'ambiguous-number',
  severity: 'error',
  summary: 'A number has a separator that means different things in different countries.',
  explanation: '`20.000` is twenty in one country and twenty thousand in another. Write the number with no separator.',
  fixable: false,
  check: ({ fault }) => (fault?.rule === 'ambiguous-number' ? { message: fault.message } : undefined),
};
