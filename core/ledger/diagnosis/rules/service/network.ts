/** What a service answered, when it did answer. */
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';
import { commonName } from './common-name.ts';

const remote = { category: 'server', workflow: 'server', severity: 'warning' } as const;

export const NETWORK_RULES: readonly Rule[] = [
  {
    ...remote,
    id: 'service-error',
    match: [
      { http: '5xx' },
      { name: ['LedgerAPI5xx', 'LedgerAPINotAvailable'], weak: true },
      {
        text: /\b50[0234]:? (?:Internal Server Error|Bad Gateway|Service (?:Temporarily )?Unavailable|Gateway Time-?out)|Unexpected server response: 5\d\d\b|no healthy upstream|upstream connect error/i,
        weak: true,
      },
    ],
    title: '{service} answered with a server error (HTTP {status})',
    causes: [
      'The fault is on the service’s side. What {wallet} shows from it may be out of date, but this does not affect funds.',
    ],
    advice:
      'Check Ledger’s status page for an outage at that time, and have the customer try again later. If it lasts with no incident posted, escalate.',
    customer:
      'One of the services that {wallet} relies on had a problem. This does not affect your funds; please try again a little later.',
    example: { http: 503, target: 'https://stellar.coin.ledger.com/accounts' },
  },
  {
    ...remote,
    id: 'rate-limited',
    match: [
      { http: [429] },
      { text: /too many requests|rate.?limit|error code: 1015\b|Unexpected server response: 429\b/i },
      commonName('RateLimitError'),
    ],
    title: '{service} is rate limiting the customer’s requests',
    causes: [
      'Too many requests came from the customer’s internet address. A VPN or shared network makes that likelier. What {wallet} shows may be out of date, but this does not affect funds.',
    ],
    advice:
      'Have the customer wait a few minutes, switch off any VPN, and sync again. If many customers see it, escalate.',
    customer:
      'A service that {wallet} relies on was turning requests away for a while. This does not affect your funds; please wait a few minutes, switch off any VPN, and try again.',
    example: { http: 429, target: 'https://stellar.coin.ledger.com/accounts' },
  },
  {
    ...remote,
    id: 'access-refused',
    match: [
      { http: [401, 403] },
      { text: /\b403:? Forbidden|Unexpected server response: 40[13]\b/, weak: true },
    ],
    title: '{service} refused the customer’s requests (HTTP {status})',
    causes: [
      'It may be rate limiting them, or blocking their VPN or region. A company proxy can answer this way too.',
    ],
    advice:
      'Have the customer switch off any VPN, wait a few minutes in case it is a rate limit, and try another network. If it lasts, escalate.',
    customer:
      'A service that {wallet} relies on turned your connection away. Please switch off any VPN and try again in a few minutes, on another network if you can.',
    example: { http: 403, target: 'https://stellar.coin.ledger.com/accounts' },
  },
  {
    ...remote,
    id: 'request-rejected',
    match: [{ http: '4xx' }, { name: ['LedgerAPI4xx'], weak: true }],
    title: '{service} rejected a request (HTTP {status})',
    causes: ['An older {wallet} may be asking in a way that the service no longer accepts.'],
    advice:
      'Read the service’s own words in the evidence. Have the customer update {wallet} and try again; if it remains, escalate.',
    customer: 'Please update {wallet} to the newest version and try again.',
    example: { http: 400, target: 'https://stellar.coin.ledger.com/accounts' },
  },
  {
    ...remote,
    id: 'request-without-host',
    match: [{ name: ['NetworkDown'], target: /^\//, type: /^network-down$/ }],
    category: 'software',
    workflow: 'sync',
    overcomeBy: 'service-answers',
    title: '{wallet} sent a request for {chain} to an address with no host',
    causes: [
      'This is a fault in the app, which it reports as the internet being down. The customer’s connection is not to blame.',
    ],
    advice:
      'Have the customer update {wallet}. If it remains, escalate with this log; changing network will not help.',
    customer:
      'This is a fault in {wallet}, not in your connection, and it does not affect your funds. Please update to the newest version.',
    example: { name: 'NetworkDown', target: '/v2/history?page=2' },
  },
  {
    ...remote,
    id: 'secure-channel-failed',
    unreachable: true,
    match: [{ name: ['WebsocketConnectionError', 'WebsocketConnectionFailed', 'WebSocketConnectionError'] }],
    workflow: 'connection',
    follows: ['server', 'rule:device-disconnected', 'rule:firmware-update-interrupted'],
    title: '{wallet} could not open its secure connection to Ledger',
    causes: [
      'A VPN, proxy, firewall or antivirus is most likely blocking WebSockets, which My Ledger and the genuine check need.',
    ],
    advice: 'Have the customer switch off any VPN or proxy and try another network, such as a phone hotspot.',
    customer:
      'Something on your network is blocking a connection that {wallet} needs. Please switch off any VPN and try another network, such as a phone hotspot.',
    example: { name: 'WebsocketConnectionError' },
  },

  {
    ...remote,
    id: 'region-blocked',
    match: [
      { http: [451] },
      {
        text: /has banned the country or region|error code: 1009\b|block access from your country|Unavailable For Legal Reasons/i,
      },
      // Unconfirmed: each provider words this in its own way.
      {
        text: /(?:not (?:available|supported)|unavailable|restricted) in your (?:country|region|jurisdiction|location)|\b(?:unsupported|restricted)[ _](?:country|jurisdiction)\b|\b(?:country|region)[ _](?:is )?not[ _]supported\b|\bgeo-?(?:blocked|restricted)\b/i,
      },
    ],
    title: '{service} is not offered in the region that the customer connects from',
    causes: [
      'The service blocks some countries or regions, going by the internet address. A VPN can make a customer seem to be in one.',
    ],
    advice:
      'Ask which country the customer is in, and have them switch off any VPN. If the region really is restricted, say so and point to another provider where there is one; do not suggest ways around the block.',
    customer:
      'This service is not available in the region that your connection comes from. If you use a VPN, please switch it off and try again.',
    example: { http: 451, target: 'https://stellar.coin.ledger.com/accounts' },
  },
  {
    ...remote,
    id: 'blocked-as-bot',
    match: [
      {
        text: /Attention Required! \| Cloudflare|Sorry, you have been blocked|<title>Just a moment|Enable JavaScript and cookies to continue|\b_{0,2}cf[-_]chl[-_]|error code: 10(?:0[5-8]|10|12|20)\b/i,
      },
    ],
    title: 'Cloudflare’s firewall blocked the customer’s requests to {service}',
    causes: [
      'The customer’s internet address was taken for a bot or an abuser. That is common on a VPN, Tor or a shared network.',
    ],
    advice:
      'Have the customer switch off any VPN or Tor and try another network, such as a phone hotspot. If it lasts, escalate with the Cloudflare Ray ID if the evidence has one.',
    customer:
      'A security filter blocked your connection. Please switch off any VPN and try again, on another network if you can.',
    example: { http: 403, target: 'https://stellar.coin.ledger.com/accounts', message: 'error code: 1020' },
  },
  {
    ...remote,
    id: 'origin-down',
    match: [
      { http: [520, 521, 522, 523, 524, 525, 526, 530] },
      {
        text: /error code: (?:52[0-6]|1016|1033)\b|\b52[0-6]: (?:Web server is|Connection timed out|Origin is unreachable|A timeout occurred|SSL handshake failed|Invalid SSL certificate)/,
      },
    ],
    title: '{service} was down behind Cloudflare (HTTP {status})',
    causes: [
      'The request reached Cloudflare, which got no proper answer from the server behind it. This is an outage on the service’s side, not in the customer’s connection.',
    ],
    advice:
      'Check Ledger’s status page for an outage, and have the customer try again later; escalate if none is posted. If they were sending, they should check the history before they send again.',
    customer:
      'One of the services that {wallet} relies on was down. Please try again later. If you were sending, check your history first.',
    example: { http: 522, target: 'https://stellar.coin.ledger.com/accounts' },
  },
  {
    ...remote,
    id: 'counterfeit-reported',
    severity: 'critical',
    category: 'hardware',
    workflow: 'connection',
    overcomeBy: 'nothing',
    match: [{ name: ['DeviceSocketFail'], text: /counterfeit/i }, { text: /Counterfeit device detected/i }],
    title: 'Ledger’s server reported the device as counterfeit',
    causes: [
      'The server that checks whether a device is genuine rejected this one. It may be a fake, or have been tampered with.',
    ],
    advice:
      'Escalate at once, and ask where the device was bought. The customer should stop using it and send nothing to its accounts. Any funds there should be moved to a new recovery phrase made on a genuine device. Never ask for a recovery phrase.',
    customer:
      'Your device did not pass Ledger’s genuine check. Please stop using it, send nothing to its accounts, and tell us where you bought it. Never share your recovery phrase with anyone, including us.',
    example: { name: 'DeviceSocketFail', message: 'Counterfeit device detected' },
  },
  ...family(
    {
      ...remote,
      workflow: 'connection',
      vague: true,
      follows: ['server', 'hardware'],
      advice:
        'Check Ledger’s status page. Have the customer update {wallet}, switch off any VPN, reconnect the device and try again on a steady network. If it remains, escalate with the server’s words from the evidence.',
      customer:
        'The secure connection between your device and Ledger did not finish. Please switch off any VPN, reconnect your device and try again.',
    },
    [
      {
        names: ['DeviceSocketFail'],
        title: 'Ledger’s server ended the secure connection with an error',
        cause:
          'The server that installs apps and runs the genuine check gave up, over a fault of its own or an answer from the device that it did not expect.',
      },
      {
        names: ['DeviceGenuineSocketEarlyClose'],
        title: 'The connection closed before the genuine check had a result',
        cause:
          'The network or the server dropped the connection. That says nothing either way about whether the device is genuine.',
      },
      {
        names: ['DeviceSocketNoBulkStatus'],
        title: 'A batch of commands from Ledger’s server ended with no result',
        cause: 'The device gave no final answer during an install or update, so it may not have finished.',
      },
      {
        names: ['DeviceSocketNoHandler'],
        title: 'Ledger’s server sent an instruction that {wallet} does not know',
        cause: 'This version of the app is probably too old for the server.',
      },
    ],
  ),
  ...family(
    {
      ...remote,
      follows: ['server'],
      advice:
        'Check Ledger’s status page for an outage at that time, and have the customer try again later. If it lasts with no incident posted, have them update {wallet} and try another network, then escalate.',
      customer:
        'One of the services that {wallet} relies on had a problem. Please try again a little later. If you were sending, check your history first.',
    },
    [
      {
        names: ['LedgerAPIError', 'LedgerAPIErrorWithMessage'],
        vague: true,
        title: 'A request to {service} ended in an error',
        cause: 'The service answered with an error; any reason that it gave is in the evidence.',
      },
      {
        names: ['ManagerAPIsFail'],
        workflow: 'app-and-updates',
        title: 'The services behind My Ledger were unavailable',
        cause:
          'The catalogue of device apps and firmware could not be loaded, because of an outage or the customer’s network.',
      },
      {
        names: ['InfrastructureError', 'BitcoinInfrastructureError'],
        title: 'Ledger’s Bitcoin infrastructure had a problem',
        cause: 'Ledger’s Bitcoin explorer or node did not give the data that the app needed.',
      },
      {
        names: ['ServiceStatusWarning'],
        severity: 'info',
        title: '{wallet} warned of a known service incident',
        cause: 'Ledger had posted an incident, so some features may have been slow or unavailable.',
      },
      {
        names: ['SelectExchangesLoadError'],
        title: 'The list of price sources could not be loaded',
        cause: 'The price service did not return its list of exchanges. Coin balances are not affected.',
      },
      {
        names: ['UnsupportedRpcMethodError'],
        title: 'The node for {chain} does not offer a call that {wallet} needs',
        cause: 'The node’s operator has switched that call off, or runs software that lacks it.',
      },
    ],
  ),
];
