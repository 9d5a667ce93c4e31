/** Scrolling asks for window after window of one filter, so only its last result is worth keeping. */
export function rememberLast<Input, Result>(compute: (input: Input) => Result): (input: Input) => Result {
  let last: { key: string; result: Result } | null = null;
  return (input) => {
    const key = JSON.stringify(input);
    if (last?.key !== key) last = { key, result: compute(input) };
    return last.result;
  };
}

export function once<Result>(compute: () => Result): () => Result {
  const remembered = rememberLast(compute);
  return () => remembered(null);
}
