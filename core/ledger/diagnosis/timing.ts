import type { Timing } from '../../finding.ts';
import type { Session } from '../log/session.ts';

const CASCADE_MS = 2000;
const RELATED_SHARE = 0.3;

/** Null when too few of them are dated to say. */
export function describeTiming(
  count: number,
  times: readonly (number | null)[],
  session: Session,
): Timing | null {
  const dated = times.filter((time) => time !== null);
  if (dated.length === 0 || (count > 1 && dated.length < times.length)) return null;
  const firstTime = dated.reduce((a, b) => Math.min(a, b));
  const lastTime = dated.reduce((a, b) => Math.max(a, b));
  const span = lastTime - firstTime;
  const related = span <= RELATED_SHARE * ((session.lastTime ?? 0) - (session.firstTime ?? 0));
  return {
    pattern: count === 1 ? 'single' : span <= CASCADE_MS ? 'cascade' : related ? 'related' : 'independent',
    firstTime,
    lastTime,
  };
}
