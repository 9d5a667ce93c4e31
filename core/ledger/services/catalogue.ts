import type { DeviceApp } from '../device/apps.ts';
import { compareVersions } from '../versions.ts';
import { answerOf, type ServiceObservations } from './look-ups.ts';

/** My Ledger never marks these for an update, so the customer could not act on it. */
const NEVER_UPDATED = ['Fido U2F', 'Security Key'];

function stateAgainst(app: DeviceApp, available: string | null): DeviceApp['state'] {
  const wasOutdated = app.state === 'outdated';
  if (!available || !app.version) return wasOutdated ? 'outdated' : 'unknown';
  // My Ledger compares builds, so it can offer an update that has the same number.
  if (wasOutdated && app.availableVersion === available) return 'outdated';
  const order = compareVersions(app.version, available);
  if (order < 0) return NEVER_UPDATED.includes(app.name) ? 'unknown' : 'outdated';
  return order > 0 || app.version === available ? 'current' : 'unknown';
}

/** Without today's catalogue, the apps stay as the log has them. */
export function appsWithCatalogue(
  observations: ServiceObservations,
  apps: readonly DeviceApp[],
): DeviceApp[] {
  const catalogue = answerOf(observations.catalogue);
  if (!catalogue) return [...apps];
  return apps.map((app) => {
    const availableVersion = catalogue.find(({ name }) => name === app.name)?.version ?? null;
    return { ...app, availableVersion, state: stateAgainst(app, availableVersion) };
  });
}
