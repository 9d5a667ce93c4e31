import type { Finding } from '../../finding.ts';
import { ApduReader } from '../device/apdu.ts';
import { AppReader } from '../device/apps.ts';
import { DeviceReader } from '../device/identify.ts';
import { diagnose } from '../diagnosis/diagnose.ts';
import { Progress } from '../diagnosis/progress.ts';
import { SignalReader, type Surroundings } from '../diagnosis/signal-reader.ts';
import { attributeAccounts } from './accounts.ts';
import { ActivityReader } from './activity.ts';
import { EnvironmentReader } from './environment.ts';
import type { LogFacts } from './facts.ts';
import { NetworkReader } from './network.ts';
import { rateQuality, type Quality } from './quality.ts';
import type { ReadLog } from './read.ts';
import { SessionReader } from './session.ts';
import { SyncReader } from './sync-events.ts';

export interface LogAnalysis extends LogFacts {
  kind: 'ledger-log';
  findings: Finding[];
  quality: Quality;
}

/** One pass over the entries feeds every reader; the rest works on what they collected. */
export function analyzeLog(log: ReadLog, fileName: string): LogAnalysis {
  const environment = new EnvironmentReader();
  const session = new SessionReader();
  const sync = new SyncReader();
  const network = new NetworkReader();
  const apdu = new ApduReader();
  const device = new DeviceReader();
  const apps = new AppReader();
  const signals = new SignalReader();
  const progress = new Progress();
  const activity = new ActivityReader((flow, logIndex) => progress.completed(flow, apdu.openApp, logIndex));

  for (const entry of log.entries) {
    environment.visit(entry);
    session.visit(entry);
    sync.visit(entry);
    activity.visit(entry);
    const call = network.visit(entry);
    const exchange = apdu.visit(entry);
    device.visit(entry, exchange);
    const installEnd = apps.visit(entry, exchange);
    const around: Surroundings = {
      exchange,
      call,
      lastExchange: apdu.lastExchange,
      openApp: apdu.openApp,
      during: activity.current(entry),
    };
    signals.visit(entry, around);
    progress.visit(entry, around);
    if (installEnd) activity.end(entry, 'app-install', installEnd);
  }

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
    activities: activity.finish(),
  };
  const findings = diagnose(facts, signals.finish(), progress);
  return { kind: 'ledger-log', ...facts, findings, quality: rateQuality(facts, signals.finish()) };
}
