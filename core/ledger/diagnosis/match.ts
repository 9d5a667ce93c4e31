import { addTo, once } from '../../collections.ts';
import { SEVERITY_RANK } from '../../finding.ts';
import { ERROR_NAME } from './error-shape.ts';
import { requiredWords } from './required-words.ts';
import type { LogContext, Matcher, Rule } from './rule.ts';
import { RULES } from './rules/index.ts';
import type { Signal } from './signal.ts';

export interface Match {
  rule: Rule;
  specificity: number;
}

interface Candidate extends Match {
  matcher: Matcher;
  rank: number;
  /** Those of `matcher.text`, once they were needed. */
  words: string[] | null;
}

/** What a node or system said beats the class it was wrapped in, which beats a bare code. */
const WEIGHT = {
  text: 40,
  name: 30,
  statusWord: 20,
  exactHttp: 11,
  httpClass: 10,
  weak: 8,
  context: 12,
  vague: -100,
};

function specificityOf(rule: Rule, matcher: Matcher): number {
  const { name, text, statusWord, http, target, app, command, during, type, when, weak } = matcher;
  const identity =
    (text ? WEIGHT.text : 0) +
    (name ? WEIGHT.name : 0) +
    (statusWord ? WEIGHT.statusWord : 0) +
    (http ? (typeof http === 'string' ? WEIGHT.httpClass : WEIGHT.exactHttp) : 0);
  const context = [target, app, command, during, type, when].filter(Boolean).length * WEIGHT.context;
  return (weak ? WEIGHT.weak : identity) + context + (rule.vague ? WEIGHT.vague : 0);
}

/** The most specific first, then the most severe. */
export function compareMatches(a: Match, b: Match): number {
  return b.specificity - a.specificity || SEVERITY_RANK[a.rule.severity] - SEVERITY_RANK[b.rule.severity];
}

interface RuleIndex {
  byKey: Map<string, Candidate[]>;
  unkeyed: Candidate[];
}

const ruleIndex = once((): RuleIndex => {
  const built: RuleIndex = { byKey: new Map(), unkeyed: [] };
  const candidates = RULES.flatMap((rule) =>
    rule.match.map((matcher) => ({
      rule,
      matcher,
      specificity: specificityOf(rule, matcher),
      rank: 0,
      words: null,
    })),
  ).sort(compareMatches);
  candidates.forEach((candidate, rank) => {
    candidate.rank = rank;
    const keys = candidate.matcher.name ?? candidate.matcher.statusWord;
    if (!keys) built.unkeyed.push(candidate);
    else for (const key of keys) addTo(built.byKey, key, candidate);
  });
  return built;
});

function httpMatches(wanted: NonNullable<Matcher['http']>, status: number | null): boolean {
  if (status === null) return false;
  return typeof wanted === 'string' ? wanted === `${Math.floor(status / 100)}xx` : wanted.includes(status);
}

function fitsCodes({ name, statusWord, http }: Matcher, signal: Signal): boolean {
  return (
    (!name || signal.names.some((candidate) => name.includes(candidate))) &&
    (!statusWord || statusWord.includes(signal.statusWord ?? '')) &&
    (!http || httpMatches(http, signal.httpStatus))
  );
}

function fitsContext(
  { target, app, command, during, type, when }: Matcher,
  signal: Signal,
  log: LogContext,
): boolean {
  return (
    (!app || app.includes(signal.app ?? '')) &&
    (!command || command === signal.command) &&
    (!during || (signal.during !== null && during.includes(signal.during))) &&
    (!type || type.test(signal.type)) &&
    (!target || (signal.target !== null && target.test(signal.target))) &&
    (!when || when(signal, log))
  );
}

/** Every candidate that could fit an error of this shape, best first. */
function candidatesFor(signal: Signal, shape: string): Candidate[] {
  const { byKey, unkeyed } = ruleIndex();
  const keyed = [...signal.names, signal.statusWord ?? ''].flatMap((key) => byKey.get(key) ?? []);
  const lowerCase = shape.toLowerCase();
  const isThere = (word: string): boolean => lowerCase.includes(word);
  const couldFit = (candidate: Candidate): boolean => {
    const { matcher } = candidate;
    return (
      fitsCodes(matcher, signal) &&
      (!matcher.text || (candidate.words ??= requiredWords(matcher.text)).some(isThere))
    );
  };
  return keyed
    .filter(couldFit)
    .concat(unkeyed.filter(couldFit))
    .sort((a, b) => a.rank - b.rank);
}

/**
 * Returns a function that finds a signal's best match. Repeats of an error differ mostly in their
 * numbers, so the hundreds of rules are narrowed down once, on its text without them.
 */
export function matcherFor(log: LogContext): (signal: Signal) => Match | null {
  const known = new Map<string, Candidate[]>();
  return (signal) => {
    const shape = signal.text.replace(/\d+/g, '0');
    const key = `${signal.names.join()} ${signal.statusWord} ${signal.httpStatus} ${shape}`;
    let candidates = known.get(key);
    if (!candidates) known.set(key, (candidates = candidatesFor(signal, shape)));
    return (
      candidates.find(
        ({ matcher }) => fitsContext(matcher, signal, log) && (matcher.text?.test(signal.text) ?? true),
      ) ?? null
    );
  };
}

/** Names that any JavaScript program may log. */
const COMMON_NAMES = new Set([
  'TimeoutError',
  'NetworkError',
  'TypeError',
  'AxiosError',
  'AbortError',
  'FetchError',
  'SyncError',
  'TransportError',
  'BleError',
]);

export function mentionsKnownError(text: string): boolean {
  const { byKey } = ruleIndex();
  for (const [name] of text.matchAll(ERROR_NAME)) {
    if (byKey.has(name) && !COMMON_NAMES.has(name)) return true;
  }
  return false;
}
