import type { Rule } from '../model.js';

export const unsafeCommit: Rule = {
  id: 'unsafe-commit',
  severity: 'warning',
  summary: 'UserCommitSync is no, so a crash can lose committed rows.',
  explanation:
    '`CommitTrans` then returns before the transaction is written. That suits only work that can be done again, ' +
    'such as an import into an empty database.',
  fixable: false,
  about: ['UserCommitSync'],
  check({ value }) {
    if (value !== 'no') return undefined;
    return {
      message:
        'With UserCommitSync=no, a commit returns before its data is written, so a crash loses committed rows. Set it to yes.',
    };
  },
};
