/** By their numbers alone: a suffix such as `-rc1` is ignored. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) =>
    (/^[\d.]*/.exec(version)?.[0] ?? '').split('.').map(Number),
  );
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const difference = (left[i] ?? 0) - (right[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
