import { ENGINES } from '../../catalogue/catalogue.js';
import { entriesAt } from '../../checks/entries.js';
import { inOrder, type Finding } from '../../checks/finding.js';
import { judge } from '../../checks/judge.js';
import type { CheckOptions, Site } from '../../checks/model.js';
import { otherSites } from '../../checks/registry.js';
import { machineSites } from '../../checks/sites/machine.js';
import { Survey } from '../../checks/sites/survey.js';
import type { SharedRegistry } from './shared-registry.js';

/** What `checkRegistry` finds, with the rules applied only to keys that no earlier machine had alike. */
export function checkShared(registry: SharedRegistry, options: CheckOptions, ignored: ReadonlySet<string>): Finding[] {
  const survey = registry.remember(options, 'survey', () => completeSurvey(registry, options));
  const findings: Finding[] = [];
  for (const sitesOf of [machineSites, otherSites]) {
    for (const site of registry.remember(survey, sitesOf, () => sitesOf(survey))) {
      for (const finding of registry.remember(site, 'findings', () => findingsAt(site, ignored))) {
        findings.push(located(registry, finding));
      }
    }
  }
  return findings.length > 1 ? inOrder(findings) : findings;
}

/** A survey reads on demand, and must not do so later, when the registry is another machine's. */
function completeSurvey(registry: SharedRegistry, options: CheckOptions): Survey {
  const survey = new Survey(registry, options);
  for (const engine of ENGINES) survey.installsOf(engine);
  return survey;
}

function findingsAt(site: Site, ignored: ReadonlySet<string>): Finding[] {
  return judge(entriesAt(site), ignored).map(({ finding }) => finding);
}

function located(registry: SharedRegistry, { rule, severity, message, file, ...rest }: Finding): Finding {
  return { rule, severity, message, ...(file !== undefined && registry.locate(file)), ...rest };
}
