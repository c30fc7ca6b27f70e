import { findSetting } from '../../catalogue/names.js';

export const MAX_LOCKS = findSetting('jet.MaxLocksPerFile');
export const LOCK_RETRY = findSetting('jet.LockRetry');
export const LOCK_DELAY = findSetting('jet.LockDelay');
export const TABLE_LOCK_THRESHOLD = findSetting('jet.PagesLockedToTableLock');

/** At the lock ceiling, Jet 4.0 raises 3052 from a recordset and 3035 from an SQL statement. */
export const CEILING_ERRORS: readonly number[] = [3052, 3035];

/** With next to no locks allowed, opening a database raises this. */
export const CANNOT_LOCK_TO_OPEN = 3733;
