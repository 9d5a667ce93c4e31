/** Names for commands, from Ledger's own client libraries. An instruction's meaning depends on the open app. */
import { appToOpen, STATUS_OK, type ApduExchange, type CommandKind } from './apdu.ts';
import { modelFromTargetId, modelName } from './models.ts';
import { DASHBOARD, decodeVersion } from './replies.ts';

const GENERAL: Readonly<Record<Exclude<CommandKind, 'other'>, string>> = {
  'get-app': 'Ask which app is open',
  'get-version': 'Ask for the firmware version',
  'open-app': 'Open an app',
  'quit-app': 'Quit the app',
  'list-apps': 'List the installed apps',
  'secure-channel': 'Secure channel data',
};

const ADDRESS = 'Get an address';
const SETTINGS = 'Get the app’s version and settings';
const SIGN = 'Sign a transaction';
const SIGN_MESSAGE = 'Sign a message';
const CHALLENGE = 'Get a challenge';

const BY_APP: ReadonlyMap<string, Readonly<Record<string, string>>> = new Map(
  Object.entries<Record<string, string>>({
    Ethereum: {
      e002: ADDRESS,
      e004: SIGN,
      e006: SETTINGS,
      e008: SIGN_MESSAGE,
      e00a: 'Describe a token',
      e00c: 'Sign typed data (EIP-712)',
      e012: 'Select a plugin',
      e014: 'Describe an NFT',
      e016: 'Select a plugin',
      e020: CHALLENGE,
      e022: 'Describe a domain name',
    },
    Bitcoin: {
      e100: 'Get an extended public key',
      e102: 'Register a wallet policy',
      e103: ADDRESS,
      e104: SIGN,
      e105: 'Get the master fingerprint',
      e110: SIGN_MESSAGE,
      f801: 'Answer the app’s request for data',
    },
    Solana: {
      e004: SETTINGS,
      e005: ADDRESS,
      e006: SIGN,
      e007: SIGN_MESSAGE,
      e020: CHALLENGE,
      e021: 'Describe a trusted name',
    },
    Exchange: {
      e003: 'Start an exchange',
      e004: 'Set the provider’s key',
      e005: 'Check the provider',
      e006: 'Pass the provider’s offer',
      e007: 'Check the offer’s signature',
      e008: 'Check the payout address',
      e009: 'Check the refund address',
      e00a: 'Start signing the payment',
      e00b: 'Check the asset and show the offer',
    },
    XRP: { e002: ADDRESS, e004: SIGN, e006: SETTINGS },
    Stellar: { e002: ADDRESS, e004: SIGN, e006: SETTINGS, e008: 'Sign a hash', e00c: SIGN_MESSAGE },
    Tron: { e002: ADDRESS, e004: SIGN, e005: 'Sign a hash', e006: SETTINGS, e008: SIGN_MESSAGE },
    Cosmos: { 5500: SETTINGS, 5502: SIGN, 5504: ADDRESS },
  }),
);

export function commandName(exchange: ApduExchange): string {
  const { kind, app, command } = exchange;
  const wanted = appToOpen(exchange);
  if (kind !== 'other') return wanted ? `Open the ${wanted} app` : GENERAL[kind];
  return (
    BY_APP.get(app ?? '')?.[command.slice(0, 4)] ??
    `Instruction ${command.slice(2, 4)}, class ${command.slice(0, 2)}`
  );
}

export function appLabel(app: string | null): string {
  return app === DASHBOARD ? 'Home screen' : (app ?? 'App not known');
}

/** What an accepted reply says, where it is one that can be decoded. */
export function describeReply({ kind, body, statusWord, reported }: ApduExchange): string | null {
  if (statusWord !== STATUS_OK) return null;
  if (reported) return `${appLabel(reported.name)} ${reported.version}`;
  const version = kind === 'get-version' ? decodeVersion(body) : null;
  if (!version) return null;
  const parts = [
    modelName(modelFromTargetId(version.targetId)),
    version.firmware && `firmware ${version.firmware}`,
    version.mode !== 'normal' && version.mode,
  ];
  return parts.filter(Boolean).join(', ');
}
