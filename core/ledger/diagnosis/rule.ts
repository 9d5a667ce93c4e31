import type { Category, Severity, Workflow } from '../../finding.ts';
import type { CommandKind } from '../device/apdu.ts';
import type { ActivityKind } from '../flows/milestones.ts';
import type { Environment } from '../log/environment.ts';
import type { Progress } from './progress.ts';
import type { Signal } from './signal.ts';

export interface LogContext {
  environment: Environment;
  progress: Progress;
}

/** Every field that is given must hold. The more it asks, the more specific it is: see match.ts. */
export interface Matcher {
  /** Whole runtime names or kit tags. */
  name?: readonly string[];
  text?: RegExp;
  statusWord?: readonly string[];
  /** Exact statuses, or a whole class. */
  http?: readonly number[] | '4xx' | '5xx';
  target?: RegExp;
  app?: readonly string[];
  command?: CommandKind;
  during?: readonly ActivityKind[];
  type?: RegExp;
  when?: (signal: Signal, log: LogContext) => boolean;
  /** For wording so common that any name or status says more. */
  weak?: true;
}

/** A log in miniature, which a test expands and runs through the whole analysis. */
export interface Example {
  name?: string;
  message?: string;
  /** The type of a library entry; without it the error is a thrown one. */
  type?: string;
  statusWord?: string;
  http?: number;
  /** A URL, or `api/endpoint` for an RTK Query rejection. */
  target?: string;
  app?: string;
  command?: CommandKind;
  during?: ActivityKind;
  managerProvider?: number;
  /** The device answers again straight afterwards. */
  thenDeviceAnswers?: true;
}

/** What, later in the log, shows that a fault is over. */
export type Proof =
  'device-answers' | 'device-runs' | 'app-opens' | 'service-answers' | 'flow-completes' | 'nothing';

/**
 * Texts may use {wallet} (the app's name), {app} ("the Ethereum app"), {service} ("the XRP service"),
 * {chain} ("Tron" or "the network") and {status} (an HTTP status or status word).
 */
export interface Rule {
  /** Becomes the finding's `kind`, so it is part of the command line's contract. */
  id: string;
  match: readonly Matcher[];
  severity: Severity;
  category: Category;
  workflow: Workflow;
  title: string;
  causes: readonly string[];
  /** The agent's next step. */
  advice: string;
  /** A sentence fit for the customer. */
  customer: string;
  help?: `https://support.ledger.com/${string}`;
  /** Defaults to `service-answers` for a server fault, else `flow-completes`. */
  overcomeBy?: Proof;
  /** Turns up in healthy logs. */
  routine?: true;
  /** What a routine rule says instead when the signals that count go on for minutes. */
  ifLasting?: Pick<Rule, 'id' | 'title' | 'causes' | 'advice' | 'customer'> & {
    counts: (signal: Signal) => boolean;
  };
  /** A wrapper: it says that something failed but not why, so any other match on the entry wins. */
  vague?: true;
  /**
   * The request got no proper answer (DNS, TLS, proxy, time-out). The engine then compares hosts, to
   * tell one service failing from the customer's whole connection.
   */
  unreachable?: true;
  /** When one of these faults came just before, this is only its consequence. */
  follows?: readonly (Category | `rule:${string}`)[];
  example: Example;
}
