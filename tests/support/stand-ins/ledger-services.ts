/** Stand-ins for Ledger's firmware and app catalogue, its desktop release feed and its status page. */
import type { Answer, Seen } from '../services.ts';

export interface StandInIncident {
  name: string;
  from: number;
  /** Left out while it is open. */
  to?: number;
  components?: string[];
}

export interface LedgerServices {
  /** The releases that the catalogue knows, oldest first. Any other gets a 404. */
  firmwares?: string[];
  /** Name to version. */
  apps?: Record<string, string>;
  desktop?: string;
  /** Newest first. */
  incidents?: StandInIncident[];
}

const DEVICE_VERSION = 9;
const FIRST_FIRMWARE_ID = 300;
const NOT_FOUND: Answer = { status: 404, json: { detail: 'Not found.' } };

function manager(
  { pathname, query }: Seen,
  firmwares: string[],
  apps: Record<string, string>,
): Answer | undefined {
  if (!query.has('livecommonversion')) return { status: 400, json: { detail: 'Missing parameter' } };
  const newest = { id: FIRST_FIRMWARE_ID + firmwares.length - 1, name: firmwares.at(-1) };
  if (pathname === `/api/firmware_final_versions/${newest.id}`) return { json: newest };
  if (query.get('provider') !== '1') return NOT_FOUND;
  const isDevice = query.get('device_version') === String(DEVICE_VERSION);
  switch (pathname) {
    case '/api/get_device_version':
      return Number(query.get('target_id')) >>> 28 === 3 ? { json: { id: DEVICE_VERSION } } : NOT_FOUND;
    case '/api/get_firmware_version': {
      const at = firmwares.indexOf(query.get('version_name'));
      return isDevice && at >= 0 ? { json: { id: FIRST_FIRMWARE_ID + at, name: firmwares[at] } } : NOT_FOUND;
    }
    case '/api/get_latest_firmware':
      if (!isDevice || !query.has('salt')) return NOT_FOUND;
      return Number(query.get('current_se_firmware_final_version')) === newest.id
        ? { json: { result: 'null', se_firmware_osu_version: null } }
        : { json: { result: 'ok', se_firmware_osu_version: { next_se_firmware_final_version: newest.id } } };
    case '/api/v2/apps/by-target': {
      const listed = firmwares.includes(query.get('firmware_version_name')) ? Object.entries(apps) : [];
      return { json: listed.map(([versionName, version]) => ({ versionName, version })) };
    }
  }
}

function statusPage({ pathname }: Seen, incidents: StandInIncident[]): Answer | undefined {
  const rows = incidents.map(({ name, from, to, components = [] }, i) => ({
    id: `incident${i}`,
    name,
    status: to === undefined ? 'investigating' : 'resolved',
    impact: 'minor',
    created_at: new Date(from).toISOString(),
    resolved_at: to === undefined ? null : new Date(to).toISOString(),
    shortlink: `https://stspg.io/${i}`,
    components: components.map((component) => ({ name: component })),
  }));
  if (pathname === '/api/v2/incidents.json') return { json: { incidents: rows.slice(0, 50) } };
  if (pathname === '/api/v2/summary.json')
    return { json: { incidents: rows.filter((row) => !row.resolved_at) } };
}

/** Answers undefined to whatever is meant for another service. The probes need firmware 2.2.3 to be known. */
export function ledgerServicesStandIn({
  firmwares = ['2.2.3', '2.5.1'],
  apps = { Bitcoin: '2.4.0', Ethereum: '1.18.0' },
  desktop = '4.10.0',
  incidents = [],
}: LedgerServices = {}): (request: Seen) => Answer | undefined {
  return (request) => {
    if (request.host === 'manager.api.live.ledger.com') return manager(request, firmwares, apps);
    if (request.host === 'ledger.statuspage.io') return statusPage(request, incidents);
    if (request.host === 'download.live.ledger.com' && request.pathname === '/latest-mac.yml')
      return { text: `version: ${desktop}\nfiles:\n  - url: ledger-live-desktop-${desktop}-mac.zip\n` };
  };
}
