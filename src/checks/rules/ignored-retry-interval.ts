import { isDefault, neighbourOf } from '../entries.js';
import type { Rule } from '../model.js';

export const ignoredRetryInterval: Rule = {
  id: 'ignored-retry-interval',
  severity: 'warning',
  summary: 'AsyncRetryInterval is changed, but DisableAsync is on.',
  explanation: 'The engine polls a server only for asynchronous queries, and `DisableAsync` is 1 by default.',
  fixable: false,
  about: ['AsyncRetryInterval'],
  check(entry) {
    if (isDefault(entry) || !neighbourOf(entry, 'DisableAsync')) return undefined;
    return {
      message:
        'AsyncRetryInterval has no effect while DisableAsync is 1. Set DisableAsync to 0, or leave the interval at its default.',
    };
  },
};
