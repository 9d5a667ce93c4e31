import type { CaseSummary } from '../../case/summary.ts';
import { currencyName } from '../../chains/currencies.ts';
import { createFinding, SEVERITY_RANK, type Finding } from '../../finding.ts';
import { formatTime, listInWords } from '../../text.ts';
import { answerOf, type ServiceObservations } from './look-ups.ts';
import { namedChains } from './named-chains.ts';
import type { ServiceIncident } from './status-page.ts';

const KIND = 'ledger-incident';

/** Null when the case has no dated log. */
function overlapsLog({ startedAt, endedAt }: ServiceIncident, { log }: CaseSummary): boolean | null {
  const { firstTime = null, lastTime = null } = log?.session ?? {};
  if (firstTime === null || lastTime === null) return null;
  return startedAt <= lastTime && (endedAt ?? Infinity) >= firstTime;
}

export function relevantIncidents(
  { incidents }: ServiceObservations,
  summary: CaseSummary,
): ServiceIncident[] {
  return (answerOf(incidents)?.incidents ?? []).filter(
    (incident) => incident.endedAt === null || overlapsLog(incident, summary),
  );
}

/** Those whose service failed in the log come first. */
function customerChains({ findings, accounts }: CaseSummary): string[] {
  const failed = findings.filter(
    ({ kind, category, standing }) => kind !== KIND && category === 'server' && standing !== 'routine',
  );
  return [...new Set([...failed, ...accounts].flatMap(({ currencyId }) => currencyId ?? []))];
}

function describePeriod({ startedAt, endedAt }: ServiceIncident, overlaps: boolean | null): string[] {
  const end = endedAt === null ? 'is still open' : `ended at ${formatTime(endedAt)}`;
  const period = `It began at ${formatTime(startedAt)} and ${end}.`;
  if (overlaps === null) return [period];
  return [period, overlaps ? 'That overlaps this log.' : 'It was announced only after this log ends.'];
}

function incidentFinding(incident: ServiceIncident, summary: CaseSummary): Finding {
  const { id, name, components, endedAt } = incident;
  const named = new Set([name, ...components].flatMap(namedChains));
  const chains = customerChains(summary).filter((currencyId) => named.has(currencyId));
  const chainNames = listInWords([...new Set(chains.map(currencyName))]);
  const isOpen = endedAt === null;
  const nextStep = isOpen
    ? 'have the customer try again once it is resolved'
    : 'have the customer try again now';
  return createFinding({
    id: `${KIND}:${id}`,
    kind: KIND,
    severity: chains.length > 0 ? 'warning' : 'info',
    category: 'server',
    workflow: 'server',
    title: `Ledger ${isOpen ? 'reports an open incident' : 'had an incident during this log'}: ${name}`,
    causes: [
      ...describePeriod(incident, overlapsLog(incident, summary)),
      ...(components.length > 0 ? [`Ledger lists it under ${listInWords(components)}.`] : []),
      ...(chainNames ? [`It names ${chainNames}, which this customer uses.`] : []),
    ],
    advice: `Read it on status.ledger.com. If it fits the ticket, ${nextStep}.`,
    // The page's own words never go into a reply.
    customerText: chainNames
      ? `Ledger ${isOpen ? 'is working on a' : 'has resolved a'} service incident affecting ${chainNames}, which may be related to what you saw. Please try again${isOpen ? ' later' : ''}.`
      : null,
    currencyId: chains[0] ?? null,
    accountIds: summary.accounts
      .filter(({ currencyId }) => chains.includes(currencyId))
      .map((account) => account.id),
  });
}

export function incidentFindings(observations: ServiceObservations, summary: CaseSummary): Finding[] {
  return relevantIncidents(observations, summary)
    .map((incident) => incidentFinding(incident, summary))
    .sort((a, b) => SEVERITY_RANK[a.severity] - SEVERITY_RANK[b.severity]);
}
