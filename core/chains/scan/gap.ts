/** From Ledger's own gap, below which a scan could not match its balance. */
export const GAP_RANGE = { min: 20, max: 1000 } as const;

export function isValidGap(gap: number): boolean {
  return Number.isInteger(gap) && gap >= GAP_RANGE.min && gap <= GAP_RANGE.max;
}
