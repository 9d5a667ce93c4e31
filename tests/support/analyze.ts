import { buildCase, readSource } from '../../core/case/case.ts';
import { summarize } from '../../core/case/summary.ts';
import { toProblem } from '../../core/intake/refusal.ts';
import { LogBuilder, toText } from '../../scripts/fixtures/log-builder.ts';

export function bytesOf(input) {
  if (input instanceof LogBuilder) return bytesOf(input.desktop());
  if (Array.isArray(input)) return bytesOf(toText(input));
  return typeof input === 'string' ? new TextEncoder().encode(input) : input;
}

export function sourceOf(input, name = 'file', budget = undefined) {
  return readSource(name, { name, bytes: bytesOf(input) }, budget);
}

export function logOf(input, name = 'file') {
  return sourceOf(input, name).files[0].content;
}

export function summaryOf(input, name = 'file') {
  return summarize(buildCase([sourceOf(input, name)]));
}

export function kindsOf(input) {
  return logOf(input).findings.map((finding) => finding.kind);
}

/** Null when the input is accepted. */
export function problemOf(input, name = 'file', budget = undefined) {
  try {
    sourceOf(input, name, budget);
    return null;
  } catch (error) {
    return toProblem(error, name);
  }
}
