import { asObject } from './values.ts';

export const SETTINGS_VERSION = 1;

/** `ask`: the agent has not chosen yet, and nothing is sent. */
export type LiveMode = 'ask' | 'automatic' | 'on-request' | 'never';

export interface Settings {
  liveMode: LiveMode;
  gateway: string | null;
}

const LIVE_MODES: readonly LiveMode[] = ['automatic', 'on-request', 'never'];

/** Null when it cannot be a gateway. Plain HTTP would show customers' addresses to the network, unless it never leaves the machine. */
export function parseGateway(text: string): string | null {
  if (!URL.canParse(text.trim())) return null;
  const { protocol, hostname, username, password, search, hash, origin, pathname } = new URL(text.trim());
  const isLocal = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
  const isSafe = protocol === 'https:' || (protocol === 'http:' && isLocal);
  return isSafe && username + password + search + hash === '' ? origin + pathname.replace(/\/+$/, '') : null;
}

export const GATEWAY_RULE =
  'A gateway is an https:// address, or http:// on this machine, with no password or query.';

export function readSettings(stored: unknown): Settings {
  const { liveMode, gateway } = asObject(stored);
  const usable = typeof gateway === 'string' ? parseGateway(gateway) : null;
  // Someone who set a gateway does not want requests to go round it.
  if (gateway && usable === null) return { liveMode: 'never', gateway: null };
  return { liveMode: LIVE_MODES.find((mode) => mode === liveMode) ?? 'ask', gateway: usable };
}

/** Keeps what a later version stored and this one does not know. */
export function changeSettings(stored: unknown, change: Partial<Settings>): Record<string, unknown> {
  return { version: SETTINGS_VERSION, ...asObject(stored), ...change };
}

export function allowsLookUps(liveMode: LiveMode): boolean {
  return liveMode === 'automatic' || liveMode === 'on-request';
}
