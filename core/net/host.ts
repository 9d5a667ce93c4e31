/** A service that Logside may call. A request names one of these, so no host ever comes from a file. */
export interface Host {
  name: string;
  /** Who runs it, as the agent is told. */
  operator: string;
  /** At most this many requests in any stretch of this many milliseconds. */
  rate: Allowance;
  /** A long allowance, such as 100 an hour. Once it is spent, requests fail instead of waiting. */
  quota?: Allowance;
}

export interface Allowance {
  requests: number;
  perMs: number;
}

/** For hosts that document no limit. */
export const MODEST_RATE: Allowance = { requests: 10, perMs: 1000 };

/** What Ledger's own apps call. They are keyless but undocumented, so their limits are not known. */
export function ledgerHost(name: `${string}.ledger.com`): Host {
  return { name, operator: 'Ledger', rate: MODEST_RATE };
}
