/** Ledger's status page, which Atlassian's Statuspage serves. */
import * as v from 'valibot';
import { MODEST_RATE, type Host } from '../../net/host.ts';
import { asLookupError, LookupError, readAs, type Http } from '../../net/http.ts';
import { quote } from '../../privacy/mask.ts';

export const STATUS_HOST: Host = {
  name: 'ledger.statuspage.io',
  operator: 'Atlassian, for Ledger',
  rate: MODEST_RATE,
};

export interface ServiceIncident {
  id: string;
  name: string;
  components: string[];
  startedAt: number;
  /** Null while it is open. */
  endedAt: number | null;
}

export interface IncidentsAnswer {
  incidents: ServiceIncident[];
  /** The time from which past incidents are all listed; null when only the open ones are known. */
  completeFrom: number | null;
  /** Why one of the two lists is missing. */
  incomplete: string | null;
}

/** Statuspage lists this many of the newest incidents, and has no second page. */
const HISTORY_LENGTH = 50;
const ENDED = ['resolved', 'postmortem', 'completed'];

const Time = v.pipe(v.string(), v.transform(Date.parse), v.finite());
const Text = v.pipe(
  v.string(),
  v.transform((text) => quote(text, 120)),
);
const Listing = v.object({
  incidents: v.array(
    v.object({
      id: Text,
      name: Text,
      status: v.string(),
      created_at: Time,
      started_at: v.nullish(Time),
      updated_at: v.nullish(Time),
      resolved_at: v.nullish(Time),
      components: v.nullish(v.array(v.object({ name: Text })), []),
    }),
  ),
});

/** `summary` has every open incident; `incidents` has the newest, open or not. */
export async function listIncidents(http: Http, list: 'summary' | 'incidents'): Promise<ServiceIncident[]> {
  const { incidents } = await http.request({
    host: STATUS_HOST,
    path: `/api/v2/${list}.json`,
    purpose: list === 'summary' ? 'Ledger’s open incidents' : 'Ledger’s past incidents',
    read: readAs(Listing),
  });
  return incidents.map((row) => ({
    id: row.id,
    name: row.name,
    components: row.components.map(({ name }) => name),
    startedAt: row.started_at ?? row.created_at,
    endedAt: ENDED.includes(row.status) ? (row.resolved_at ?? row.updated_at ?? row.created_at) : null,
  }));
}

function completeFrom(history: readonly ServiceIncident[]): number {
  return history.length < HISTORY_LENGTH ? 0 : Math.min(...history.map(({ startedAt }) => startedAt));
}

export async function lookUpIncidents(http: Http): Promise<IncidentsAnswer> {
  const [history, open] = await Promise.all([
    listIncidents(http, 'incidents').catch(asLookupError),
    listIncidents(http, 'summary').catch(asLookupError),
  ]);
  if (history instanceof LookupError && open instanceof LookupError) throw open;
  const listed = [history, open].flatMap((list) => (list instanceof LookupError ? [] : list));
  return {
    incidents: [...new Map(listed.map((incident) => [incident.id, incident])).values()],
    completeFrom: history instanceof LookupError ? null : completeFrom(history),
    incomplete: [history, open].find((list) => list instanceof LookupError)?.message ?? null,
  };
}
