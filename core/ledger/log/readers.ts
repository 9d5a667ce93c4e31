import { ApduReader } from '../device/apdu.ts';
import { AppReader } from '../device/apps.ts';
import { DeviceReader } from '../device/identify.ts';
import { Progress } from '../diagnosis/progress.ts';
import { SignalReader } from '../diagnosis/signal-reader.ts';
import { FlowReader } from '../flows/flow-reader.ts';
import type { LogEntry } from './entry.ts';
import { EnvironmentReader } from './environment.ts';
import { NetworkReader } from './network.ts';
import { SessionReader } from './session.ts';
import { SyncReader } from './sync-events.ts';

/** Everything that collects from a log's entries, fed in one pass. */
export class Readers {
  /** V8 drops the code that it compiled for a class along with the last instance. This one stays. */
  static readonly idle = new Readers();

  readonly environment = new EnvironmentReader();
  readonly session = new SessionReader();
  readonly sync = new SyncReader();
  readonly network = new NetworkReader();
  readonly apdu = new ApduReader();
  readonly device = new DeviceReader();
  readonly apps = new AppReader();
  readonly progress = new Progress();
  readonly flows = new FlowReader(this.apdu);
  readonly signals = new SignalReader(this.apdu, this.flows);

  /** Each reader sees only the kinds that concern it: most entries concern one or none. */
  visit(entry: LogEntry): void {
    const { kind } = entry;
    const { apdu, flows } = this;
    this.environment.visit(entry);
    this.session.visit(entry);
    const call = kind === 'action' || kind === 'network' ? this.network.visit(entry) : null;
    if (kind === 'prices' || (kind === 'action' && !call)) return;

    const ofDevice = kind === 'device' || kind === 'flow';
    const exchange = ofDevice ? apdu.visit(entry) : null;
    if (kind === 'sync' || kind === 'analytics') this.sync.visit(entry);
    if (ofDevice || kind === 'analytics' || kind === 'network') {
      if (!exchange) flows.visit(entry);
      const firmware = this.device.visit(entry, exchange);
      if (firmware) flows.firmwareSeen(entry, firmware);
    }
    this.signals.visit(entry, exchange, call);
    if (call || ofDevice || kind === 'analytics') this.progress.visit(entry, exchange, call, apdu.openApp);
    const installEnd = ofDevice && this.apps.visit(entry, exchange);
    if (installEnd) flows.installEnded(entry, installEnd);
  }
}
