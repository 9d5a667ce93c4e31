export function time(work: () => unknown): number {
  globalThis.gc?.();
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** Decoding and JSON.parse alone: what any reader of the file has to do. */
export function floorOf(bytes: Uint8Array): number {
  return time(() => JSON.parse(new TextDecoder().decode(bytes)));
}

export function round(ratio: number): number {
  return Number(ratio.toFixed(2));
}
