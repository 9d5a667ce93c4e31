import type { ApduFacts } from '../device/apdu.ts';
import type { AppFacts } from '../device/apps.ts';
import type { Device } from '../device/identify.ts';
import type { Attempt } from '../flows/flow-reader.ts';
import type { AccountFacts } from './accounts.ts';
import type { Environment } from './environment.ts';
import type { NetworkFacts } from './network.ts';
import type { ReadLog } from './read.ts';
import type { Session } from './session.ts';

/** What a log says, before any judgement. */
export interface LogFacts extends ReadLog {
  environment: Environment;
  session: Session;
  device: Device;
  apps: AppFacts;
  accounts: AccountFacts;
  network: NetworkFacts;
  apdu: ApduFacts;
  attempts: Attempt[];
}
