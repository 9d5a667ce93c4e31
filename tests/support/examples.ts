import { hex, LogBuilder } from '../../scripts/fixtures/log-builder.ts';

const FLOW_STARTS = {
  'my-ledger': (log) => log.flow('manager', 'listingApps'),
  send: (log) => log.flow('transaction', 'device-signature-requested'),
  swap: (log) => log.log('actions-completeExchange-event', '{"type":"complete-exchange-requested"}'),
  'firmware-update': (log) => log.log('hw', 'firmwareUpdate-prepare'),
  'app-install': (log) => log.log('hw', 'Install app', { appName: 'Solana', appVersion: '1.9.2' }),
};

const COMMANDS = {
  'get-app': 'b001000000',
  'get-version': 'e001000000',
  'open-app': `e0d8000006${hex('Solana')}`,
  'quit-app': 'b0a7000000',
  'list-apps': 'e0de000000',
  'secure-channel': 'e000000002abcd',
  other: 'e004000000',
};

/** Expands a rule's example into a log. */
export function logFromExample(example) {
  const {
    name,
    message,
    type,
    statusWord,
    http,
    target,
    app,
    command,
    during,
    managerProvider,
    thenDeviceAnswers,
  } = example;
  const log = new LogBuilder().analytics('track App Starts');
  if (app) log.appIs(app);
  FLOW_STARTS[during]?.(log);

  if (statusWord) log.apdu(COMMANDS[command ?? 'other'], hex(name ? '' : (message ?? '')) + statusWord);
  else if (command) log.apdu(COMMANDS[command], '9000');

  if (target && /^\w+\/\w+$/.test(target))
    log.rtk(target, 'rejected', { payload: { status: http ?? 'FETCH_ERROR', error: message } });
  else if (http)
    log.httpError(http, target ?? 'https://node.example.test/', message, during ? 'post' : 'get');
  else if (target && name === 'NetworkDown') log.log('network-down', `DOWN get ${target} (5ms)`);
  else if (type) log.log(type, message ?? name, { error: { name } });
  else if (name || !statusWord) log.thrown(name, message, { url: target });

  if (thenDeviceAnswers) log.appIs(app ?? 'Solana');
  return log.meta([], { FORCE_PROVIDER: managerProvider ?? 1 });
}
