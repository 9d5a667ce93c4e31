/** What a look-up sees of the network. */
import * as v from 'valibot';
import type { Host } from './host.ts';

export interface Reply {
  status: number;
  text: string;
  /** Integers past 2^53 are bigints. Undefined when the text is not JSON. */
  json: unknown;
}

export interface Request<Value> {
  host: Host;
  /** From its leading slash. Anything in it that came from a file goes through `encodeURIComponent`. */
  path: string;
  /** Sent as JSON, which makes the request a POST. */
  body?: unknown;
  /** Shown in the case's list of requests: "Solana balance". */
  purpose: string;
  /** Statuses besides 2xx that `read` should see, such as a 404 that means "no such account". */
  alsoRead?: readonly number[];
  /** Throws when the reply is not what was expected. That is not retried: the next source is tried. */
  read(reply: Reply): Value;
}

export interface Http {
  /** Rejects with a LookupError, or with the abort reason once the work is cancelled. */
  request<Value>(request: Request<Value>): Promise<Value>;
  now(): number;
}

/** Why something is not known, in words for the agent. It never quotes a reply, which could echo an address. */
export class LookupError extends Error {
  override readonly name = 'LookupError';
}

/** For `catch`: a failed look-up becomes a value, while a cancellation or a bug goes on up. */
export function asLookupError(error: unknown): LookupError {
  if (error instanceof LookupError) return error;
  throw error;
}

/** The usual `read`. */
export function readAs<Schema extends v.GenericSchema>(
  schema: Schema,
): (reply: Reply) => v.InferOutput<Schema> {
  return ({ json }) => v.parse(schema, json);
}

/** A whole number of smallest units, written as a bare number or as decimal digits. */
export const Amount = v.pipe(
  v.union([v.pipe(v.number(), v.safeInteger()), v.bigint(), v.pipe(v.string(), v.regex(/^\d{1,80}$/))]),
  v.transform((amount) => BigInt(amount)),
  v.minValue(0n),
);

/** As `0x1bc1`. A bare `0x` is no amount. */
export const HexAmount = v.pipe(
  v.string(),
  v.regex(/^0x[\da-f]{1,64}$/i),
  v.transform((amount) => BigInt(amount)),
);
