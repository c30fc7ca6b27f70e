import type { Rule } from '../model.js';

export const sandboxOff: Rule = {
  id: 'sandbox-off',
  severity: 'warning',
  summary: 'The sandbox is off outside Access.',
  explanation:
    'With `SandBoxMode` 0 or 1, a query in a program other than Access can call `Shell`, so whoever can influence ' +
    'its SQL can run any command.',
  fixable: false,
  about: ['SandBoxMode'],
  check({ value }) {
    if (value !== 0 && value !== 1) return undefined;
    return {
      message: `With SandBoxMode=${value}, the sandbox is off outside Access, so a query there can run any command. Set it to 2 or 3.`,
    };
  },
};
