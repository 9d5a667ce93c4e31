import { diagnose, type Diagnosis } from '../diagnosis/diagnose.ts';
import { attributeAccounts } from './accounts.ts';
import type { LogFacts } from './facts.ts';
import { rateQuality, type Quality } from './quality.ts';
import type { ReadLog } from './read.ts';
import { Readers } from './readers.ts';

export interface LogAnalysis extends LogFacts, Diagnosis {
  kind: 'ledger-log';
  quality: Quality;
}

/** One pass over the entries feeds every reader; the rest works on what they collected. */
export function analyzeLog(log: ReadLog, fileName: string): LogAnalysis {
  const readers = new Readers();
  log.entries.forEach((entry) => readers.visit(entry));

  const { environment, session, device, apps, sync, network, apdu, flows, signals, progress } = readers;
  const origin = environment.finish(fileName);
  const facts: LogFacts = {
    ...log,
    environment: origin,
    session: session.finish(origin.platform === 'mobile'),
    device: device.finish(),
    apps: apps.finish(),
    accounts: attributeAccounts(sync.finish(), environment.exportMeta),
    network: network.finish(),
    apdu: apdu.finish(),
    attempts: flows.finish(),
  };
  const diagnosis = diagnose(facts, signals.finish(), progress);
  return { kind: 'ledger-log', ...facts, ...diagnosis, quality: rateQuality(facts, signals.finish()) };
}
