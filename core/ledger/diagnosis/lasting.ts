/** What is routine once is a fault when it goes on and on. */
import { groupBy } from '../../collections.ts';
import type { Incident } from './incidents.ts';
import { serviceOf, type Progress } from './progress.ts';
import type { Rule } from './rule.ts';

const FEWEST_TIMES = 5;
const SHORTEST_MS = 120_000;

export function lastingFaults(incidents: readonly Incident[], { reached }: Progress): Map<Incident, Rule> {
  const lasting = new Map<Incident, Rule>();
  const candidates = incidents.filter(({ match }) => match?.rule.ifLasting);
  for (const [rule, all] of groupBy(candidates, ({ match }) => match?.rule)) {
    if (!rule?.ifLasting) continue;
    const { counts, ...wording } = rule.ifLasting;
    const services = new Set(all.flatMap(({ lead }) => (lead.target ? serviceOf(lead.target) : [])));
    const lastAnswer = reached.findLast(({ target }) => services.has(serviceOf(target)))?.logIndex ?? -1;
    const since = all.filter(({ lead }) => lead.logIndex > lastAnswer);
    const counted = since.filter(({ signals }) => signals.some(counts));
    const span = (counted.at(-1)?.lead.time ?? NaN) - (counted[0]?.lead.time ?? NaN);
    if (counted.length < FEWEST_TIMES || !(span >= SHORTEST_MS)) continue;
    const { category, workflow } = rule;
    const fault: Rule = { ...wording, category, workflow, severity: 'warning', match: [], example: {} };
    for (const incident of since) lasting.set(incident, fault);
  }
  return lasting;
}
