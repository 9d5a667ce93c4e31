import { ApduReader } from '../device/apdu.ts';
import { AppReader } from '../device/apps.ts';
import { DeviceReader } from '../device/identify.ts';
import { diagnose, type Diagnosis } from '../diagnosis/diagnose.ts';
import { Progress } from '../diagnosis/progress.ts';
import { SignalReader } from '../diagnosis/signal-reader.ts';
import { FlowReader } from '../flows/flow-reader.ts';
import { attributeAccounts } from './accounts.ts';
import { EnvironmentReader } from './environment.ts';
import type { LogFacts } from './facts.ts';
import { NetworkReader } from './network.ts';
import { rateQuality, type Quality } from './quality.ts';
import type { ReadLog } from './read.ts';
import { SessionReader } from './session.ts';
import { SyncReader } from './sync-events.ts';

export interface LogAnalysis extends LogFacts, Diagnosis {
  kind: 'ledger-log';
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
  const progress = new Progress();
  const flows = new FlowReader(apdu);
  const signals = new SignalReader(apdu, flows);

  // Each reader sees only the kinds that concern it: most entries concern one or none.
  log.entries.forEach((entry) => {
    const { kind } = entry;
    environment.visit(entry);
    session.visit(entry);
    const call = kind === 'action' || kind === 'network' ? network.visit(entry) : null;
    if (kind === 'prices' || (kind === 'action' && !call)) return;

    const ofDevice = kind === 'device' || kind === 'flow';
    const exchange = ofDevice ? apdu.visit(entry) : null;
    if (kind === 'sync' || kind === 'analytics') sync.visit(entry);
    if (ofDevice || kind === 'analytics' || kind === 'network') {
      if (!exchange) flows.visit(entry);
      const firmware = device.visit(entry, exchange);
      if (firmware) flows.firmwareSeen(entry, firmware);
    }
    signals.visit(entry, exchange, call);
    if (call || ofDevice || kind === 'analytics') progress.visit(entry, exchange, call, apdu.openApp);
    const installEnd = ofDevice && apps.visit(entry, exchange);
    if (installEnd) flows.installEnded(entry, installEnd);
  });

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
