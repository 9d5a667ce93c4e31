import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';

const remote = { category: 'server', workflow: 'server', severity: 'warning' } as const;

export const NETWORK_RULES: readonly Rule[] = [
  {
    ...remote,
    id: 'service-error',
    match: [{ http: '5xx' }, { name: ['LedgerAPI5xx', 'LedgerAPINotAvailable'], weak: true }],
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
    match: [{ http: [429] }, { text: /too many requests|rate.?limit/i }],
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
    match: [{ http: [401, 403, 451] }],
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
    id: 'no-answer',
    unreachable: true,
    match: [
      { name: ['NetworkDown', 'NetworkError', 'EConnReset'] },
      {
        text: /FETCH_ERROR|TIMEOUT_ERROR|Failed to fetch|Network (?:Error|request failed)|timeout of \d+ms exceeded|socket hang up|\bE(?:CONNRESET|CONNREFUSED|TIMEDOUT|NOTFOUND|AI_AGAIN)\b/,
        weak: true,
      },
    ],
    title: '{wallet} got no answer from {service}',
    causes: [
      'The customer may have been offline, or a VPN, proxy, firewall or antivirus blocked the request. The service itself may also have been down.',
    ],
    advice:
      'Have the customer switch off any VPN or proxy, allow {wallet} in their firewall and antivirus, and try another network such as a phone hotspot.',
    customer:
      '{wallet} could not reach one of its services. Please switch off any VPN or proxy and try again, on another network if you can.',
    help: HELP.connectionReset,
    example: { name: 'NetworkDown' },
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
    id: 'certificate-expired',
    unreachable: true,
    match: [{ text: /certificate has expired|CERT_HAS_EXPIRED|ERR_CERT_DATE_INVALID/i }],
    title: 'The security certificate of {service} was rejected as expired',
    causes: ['The server’s certificate has expired, or the customer’s date and time are wrong.'],
    advice:
      'If other services worked, the expired certificate is on the server’s side: escalate. If none did, have the customer check their date and time.',
    customer:
      'A secure connection could not be made. Please check that your date and time are right; if they are, the fault is with the service, and it does not affect your funds.',
    example: { message: 'certificate has expired' },
  },
  {
    ...remote,
    id: 'secure-channel-failed',
    unreachable: true,
    match: [{ name: ['WebsocketConnectionError', 'WebsocketConnectionFailed', 'WebSocketConnectionError'] }],
    workflow: 'connection',
    follows: ['server'],
    title: '{wallet} could not open its secure connection to Ledger',
    causes: [
      'A VPN, proxy, firewall or antivirus is most likely blocking WebSockets, which My Ledger and the genuine check need.',
    ],
    advice: 'Have the customer switch off any VPN or proxy and try another network, such as a phone hotspot.',
    customer:
      'Something on your network is blocking a connection that {wallet} needs. Please switch off any VPN and try another network, such as a phone hotspot.',
    example: { name: 'WebsocketConnectionError' },
  },
];
