import { inBatches } from '../collections.ts';
import type { Host } from '../net/host.ts';
import { asLookupError, LookupError, type Http } from '../net/http.ts';
import type { Probe } from '../net/probe.ts';

/** One host's way to answer one kind of question about one currency. */
export interface Source<Question, Answer> {
  currencyId: string;
  host: Host;
  /** Other hosts that it needs, such as a staking indexer. */
  alsoAsks?: readonly Host[];
  /** How many questions one call of `ask` takes. */
  batchSize: number;
  /** About a well-known public address, for the connection check. */
  probe: Question;
  /** One answer for each question, in order. It may instead reject, which fails them all. */
  ask(http: Http, questions: readonly Question[]): Promise<(Answer | LookupError)[]>;
}

export type Outcome<Answer> =
  { answer: Answer; host: string; time: number } | { failure: string; time: number };

/** For a service that takes one question a call. */
export function oneByOne<Question, Answer>(
  ask: (http: Http, question: Question) => Promise<Answer>,
): Pick<Source<Question, Answer>, 'batchSize' | 'ask'> {
  return {
    batchSize: 1,
    ask: (http, questions) => Promise.all(questions.map((question) => ask(http, question))),
  };
}

export interface AskOptions<Answer> {
  /** A partial answer is kept, but the next source is asked for a whole one. */
  isPartial?: (answer: Answer) => boolean;
  /** Called once for each question, as soon as it is settled. */
  onOutcome?: (position: number, outcome: Outcome<Answer>) => void;
}

/** Asks the first source, then each fallback about whatever is still unanswered. */
export async function askSources<Question, Answer>(
  http: Http,
  sources: readonly Source<Question, Answer>[],
  questions: readonly Question[],
  { isPartial, onOutcome }: AskOptions<Answer> = {},
): Promise<Outcome<Answer>[]> {
  const outcomes = questions.map((): Outcome<Answer> => ({ failure: '', time: http.now() }));

  async function askFrom(at: number, positions: readonly number[]): Promise<void> {
    const source = sources[at];
    if (!source)
      return positions.forEach((position) => onOutcome?.(position, outcomes[position] as Outcome<Answer>));
    await Promise.all(
      inBatches(positions, source.batchSize).map(async (batch) => {
        const answers = await source
          .ask(
            http,
            batch.map((position) => questions[position] as Question),
          )
          .catch(asLookupError);
        const open = batch.filter((position, i) => {
          const answer =
            answers instanceof LookupError
              ? answers
              : (answers[i] ?? new LookupError(`${source.host.name} left out an answer`));
          const earlier = outcomes[position];
          if (answer instanceof LookupError) {
            if (earlier && 'failure' in earlier)
              outcomes[position] = {
                failure: [earlier.failure, answer.message].filter(Boolean).join('; '),
                time: http.now(),
              };
            return true;
          }
          const outcome = (outcomes[position] = { answer, host: source.host.name, time: http.now() });
          if (isPartial?.(answer)) return true;
          onOutcome?.(position, outcome);
          return false;
        });
        await askFrom(at + 1, open);
      }),
    );
  }

  if (sources.length === 0) outcomes.fill({ failure: 'No service is known for it', time: http.now() });
  await askFrom(
    0,
    questions.map((_, position) => position),
  );
  return outcomes;
}

export function probeOf<Question, Answer>(
  label: string,
  source: Source<Question, Answer>,
  whyPartial?: (answer: Answer) => string | null,
): Probe {
  return {
    label,
    host: source.host,
    async run(http) {
      const [answer = new LookupError(`${source.host.name} left out an answer`)] = await source.ask(http, [
        source.probe,
      ]);
      if (answer instanceof LookupError) throw answer;
      const gap = whyPartial?.(answer);
      if (gap) throw new LookupError(gap);
    },
  };
}
