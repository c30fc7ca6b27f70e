import { isDefault, neighbourOf } from '../entries.js';
import type { Rule } from '../model.js';

export const ignoredDelay: Rule = {
  id: 'ignored-delay',
  severity: 'warning',
  summary: 'An async delay is changed, but FlushTransactionTimeout overrides it.',
  explanation:
    '`ExclusiveAsyncDelay` and `SharedAsyncDelay` count only while `FlushTransactionTimeout` is 0, and Microsoft ' +
    'advises against 0. In a preset, a setting that is not given is taken to be at its default.',
  fixable: false,
  about: ['ExclusiveAsyncDelay', 'SharedAsyncDelay'],
  check(entry) {
    const timeout = isDefault(entry) ? 0 : neighbourOf(entry, 'FlushTransactionTimeout');
    if (!timeout) return undefined;
    return {
      message: `${entry.setting?.name ?? ''} has no effect while FlushTransactionTimeout is ${timeout} ms. Change that instead, or set it to 0.`,
    };
  },
};
