export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Null when it has not turned up in time. */
export async function waitFor<Found>(
  find: () => Found | null | false,
  milliseconds: number,
): Promise<Found | null> {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    const found = find();
    if (found) return found;
    if (Date.now() >= deadline) return null;
    await pause(40);
  }
}
