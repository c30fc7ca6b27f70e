import { quoted } from '../../support/words.js';
import { mendInPlace } from '../intent.js';
import type { Rule } from '../model.js';
import { wouldCrash } from './crashing-override.js';

export const wrongType: Rule = {
  id: 'wrong-type',
  severity: 'error',
  summary: 'A value has the wrong type.',
  explanation:
    'Jet does not check the registry type of a number. It takes up to four raw bytes, so the string `"5"` acts as ' +
    '53, and it drops anything longer, such as `"200000"` or a QWORD. The message says what the engine makes of ' +
    'the value. `doctor --fix` stores the same value with the right type.',
  fixable: true,
  check(entry) {
    const { site, fault } = entry;
    if (fault?.rule !== 'wrong-type' || wouldCrash(entry)) return undefined;
    const mend = site.registry && mendInPlace(entry);
    if (!mend) return { message: fault.message };
    const type = site.kind === 'app' ? 'REG_SZ' : mend.setting.type;
    const shown = type === 'REG_SZ' ? quoted(String(mend.value)) : String(mend.value);
    return { message: `${fault.message} Store it as ${type} ${shown}.`, mend };
  },
};
