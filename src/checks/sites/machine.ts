import { ENGINES } from '../../catalogue/catalogue.js';
import { EVIDENCE, isSixtyFourBitWindows } from '../../catalogue/installs.js';
import { groupKey, isClickToRun, locate, LOCATIONS, type Location } from '../../catalogue/keys.js';
import type { Misplacement, Site } from '../model.js';
import { sitesUnder } from './engine-keys.js';
import type { Survey } from './survey.js';

type Standing = Omit<Misplacement, 'rightKey'> & { right?: Location };

/** Every key under HKLM where an engine's settings are, or were put in vain. */
export function machineSites(survey: Survey): Site[] {
  const { reader, engines, options } = survey;
  return LOCATIONS.filter(({ engine, root }) => engines.includes(engine) && reader.hasKey(root)).flatMap((location) => {
    const standing = standingOf(survey, location);
    const isOtherInstall = !standing && options.layout !== undefined && options.layout !== location.layout;
    if (isOtherInstall && survey.installsOf(location.engine).some(({ layout }) => layout === options.layout)) return [];
    return sitesUnder(survey, location, location.root, (group) => {
      return standing && { ...standing, rightKey: standing.right && groupKey(standing.right, group) };
    });
  });
}

/** Undefined for a place that an install reads. */
function standingOf(survey: Survey, location: Location): Standing | undefined {
  const { reader } = survey;
  const { engine, layout, root } = location;
  const installs = survey.installsOf(engine);
  const own = installs.find((install) => install.root === root);
  if (own?.evidence === EVIDENCE.registered) return undefined;
  const right = installs.find((install) => isClickToRun(install.layout)) ?? installs[0];
  if (right && !own) {
    const cause = isClickToRun(right.layout) && !isClickToRun(layout) ? 'msi-key' : 'other-view';
    const besideInstall = right.evidence === EVIDENCE.registered || reader.kind === 'windows';
    return { cause, right, isUnread: true, besideInstall };
  }
  const isLive = reader.kind === 'windows';
  if (engine.family === 'jet' && layout === 'native') {
    const isUnread = isSixtyFourBitWindows(reader);
    if (isUnread || !(isLive || showsInstall(survey))) {
      return { cause: 'other-view', right: locate(engine, 'wow64'), isUnread };
    }
  }
  if (isLive) return own ? undefined : { cause: 'no-install', isUnread: true };
  // A file may be an export of some engines only.
  return own?.evidence !== EVIDENCE.coreKey && showsInstall(survey)
    ? { cause: 'no-install', isUnread: false }
    : undefined;
}

function showsInstall(survey: Survey): boolean {
  if (survey.options.layout !== undefined) return false;
  return ENGINES.some((engine) => survey.installsOf(engine).some(({ evidence }) => evidence === EVIDENCE.registered));
}
