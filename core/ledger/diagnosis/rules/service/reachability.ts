/** Requests that got no answer, as Node, Chromium, iOS and Android each word it. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';

export const unreachable = {
  category: 'server',
  workflow: 'server',
  severity: 'warning',
  unreachable: true,
} as const;

export const REACHABILITY_RULES: readonly Rule[] = [
  {
    ...unreachable,
    id: 'offline',
    match: [
      {
        text: /\bERR_(?:INTERNET_DISCONNECTED|ADDRESS_UNREACHABLE)\b|\bE(?:NETUNREACH|NETDOWN|HOSTUNREACH)\b/,
      },
      {
        text: /Internet connection appears to be offline|NSURLErrorDomain(?: Code=| error )-10(?:09|18|20)\b|data connection is not currently allowed|Network is unreachable|No route to host|No internet connection detected/i,
      },
    ],
    title: 'The computer or phone was offline, or had no route to the internet',
    causes: [
      'Wi-Fi or mobile data was off or not yet back after sleep, or a VPN had cut the connection. A phone can also deny one app its mobile data.',
    ],
    advice:
      'Have the customer check their internet connection in a browser, switch off any VPN, and on a phone allow mobile data for {wallet}. Then have them try again.',
    customer:
      '{wallet} had no internet connection. Please check your Wi-Fi or mobile data, switch off any VPN, and try again.',
    example: { message: 'net::ERR_INTERNET_DISCONNECTED' },
  },
  {
    ...unreachable,
    id: 'dns-failed',
    match: [
      {
        text: /\bE(?:NOTFOUND|AI_AGAIN|AI_FAIL|AI_NODATA)\b|\bERR_(?:NAME_NOT_RESOLVED|NAME_RESOLUTION_FAILED|DNS_[A-Z_]{5,30})\b/,
      },
      {
        text: /server with the specified hostname could not be found|NSURLErrorDomain(?: Code=| error )-100[36]\b|Unable to resolve host|UnknownHostException|No address associated with hostname|Could(?: not|n't) resolve host|Temporary failure in name resolution/,
      },
    ],
    title: 'The DNS look-up for {service} failed',
    causes: [
      'The server’s name could not be turned into an address. The customer was offline, or their DNS server, VPN or ad blocker failed or blocks that name.',
      'If only one name fails, an old {wallet} may be asking for a server that has been retired.',
    ],
    advice:
      'Have the customer check that they are online, switch off any VPN or DNS filter, and try another network or DNS server. If only one service fails, have them update {wallet}.',
    customer:
      '{wallet} could not find one of its servers. Please check your internet connection, switch off any VPN or ad blocker, and try again, on another network if you can.',
    example: { message: 'getaddrinfo ENOTFOUND explorers.api.live.ledger.com' },
  },
  {
    ...unreachable,
    id: 'connection-reset',
    match: [
      { name: ['EConnReset'] },
      {
        text: /\bECONNRESET\b|socket hang up|socket disconnected before secure TLS|\bUND_ERR_SOCKET\b|\bERR_(?:CONNECTION_(?:RESET|CLOSED|ABORTED)|EMPTY_RESPONSE|INCOMPLETE_CHUNKED_ENCODING|CONTENT_LENGTH_MISMATCH|(?:HTTP2|SPDY|QUIC)_PROTOCOL_ERROR|HTTP2_PING_FAILED)\b/,
      },
      {
        text: /network connection was lost|NSURLErrorDomain(?: Code=| error )-1005\b|Connection reset by peer|SocketException: Connection reset|unexpected end of stream on|stream was reset: [A-Z]|Software caused connection abort/,
      },
    ],
    title: 'The connection to {service} was reset partway through',
    causes: [
      'An unsteady network, or a VPN, firewall or antivirus, cut the connection. An overloaded service can do so too.',
    ],
    advice:
      'Have the customer switch off any VPN, allow {wallet} in their firewall and antivirus, and try another network. If they were sending, they should check the history before they send again.',
    customer:
      'The connection was cut before it finished. Please switch off any VPN and try again, on another network if you can. If you were sending, check your history first.',
    help: HELP.connectionReset,
    example: { message: 'read ECONNRESET' },
  },
  {
    ...unreachable,
    id: 'network-changed',
    match: [{ text: /\bERR_NETWORK_(?:CHANGED|IO_SUSPENDED)\b/ }],
    title: 'The network changed, or the computer slept, during a request',
    causes: [
      'Waking from sleep, changing Wi-Fi or a VPN reconnecting drops the requests that are under way.',
    ],
    advice:
      'Have the customer try again on a steady network; if it keeps happening, they should switch off any VPN. If they were sending, they should check the history first.',
    customer:
      'Your connection changed while {wallet} was using it. Please try again. If you were sending, check your history first.',
    example: { message: 'net::ERR_NETWORK_CHANGED' },
  },
  {
    ...unreachable,
    id: 'request-timed-out',
    match: [
      {
        text: /\bE(?:SOCKET)?TIMEDOUT\b|timeout of \d{1,9}ms exceeded|\bERR_(?:CONNECTION_)?TIMED_OUT\b|\bUND_ERR_(?:CONNECT|HEADERS|BODY)_TIMEOUT\b|network timeout at: |Opening handshake has timed out/,
      },
      {
        text: /NSURLErrorDomain(?: Code=| error )-1001\b|SocketTimeoutException|failed to connect to .{1,150} after \d{1,9}ms(?!: )/,
      },
      {
        text: /\bTIMEOUT_ERROR\b|\b[Rr]equest timed out|\brequest timeout \(|\bECONNABORTED\b|\bRead timed out/,
        weak: true,
      },
      { name: ['TimeoutTagged'] },
      { http: [408] },
    ],
    title: 'A request to {service} timed out',
    causes: [
      'The service was slow or down, the customer’s connection was weak, or a firewall or VPN silently dropped the request.',
    ],
    advice:
      'Check Ledger’s status page. Have the customer switch off any VPN and try again on another network. If they were sending, it may have gone through: they should check the history before they send again.',
    customer:
      'A service took too long to answer. Please try again, on another network if you can. If you were sending, check your history first.',
    example: { message: 'timeout of 60000ms exceeded' },
  },
  {
    ...unreachable,
    id: 'connection-refused',
    // A refusal by the customer's own machine is in interception.ts and full-node.ts.
    match: [
      {
        text: /\bconnect ECONNREFUSED (?!127\.|0\.0\.0\.0|::1|localhost)|\bERR_CONNECTION_(?:REFUSED|FAILED)\b|NSURLErrorDomain(?: Code=| error )-1004\b/,
      },
      {
        text: /\bECONNREFUSED\b|Connection refused|Could not connect to the server\.|\bConnectException\b|Failed to connect to [\w.-]{0,100}\/\d{1,3}\./,
        weak: true,
      },
    ],
    title: 'The connection to {service} was refused',
    causes: ['The service was down, or a firewall, VPN or DNS filter turned the connection away.'],
    advice:
      'Check Ledger’s status page for an outage. If there is none, have the customer switch off any VPN, allow {wallet} in their firewall, and try another network.',
    customer:
      '{wallet} could not connect to one of its services. Please switch off any VPN and try again later, on another network if you can.',
    example: { message: 'connect ECONNREFUSED 203.0.113.7:443' },
  },
  {
    ...unreachable,
    id: 'no-answer',
    match: [
      { name: ['NetworkDown', 'NetworkError'] },
      {
        text: /FETCH_ERROR|Failed to fetch|\bfetch failed\b|Network (?:Error|request failed)|NetworkError when attempting|\bERR_NETWORK\b|net::ERR_FAILED\b/,
        weak: true,
      },
    ],
    follows: [
      'rule:offline',
      'rule:dns-failed',
      'rule:connection-reset',
      'rule:request-timed-out',
      'rule:connection-refused',
      'rule:certificate-expired',
      'rule:certificate-not-yet-valid',
      'rule:certificate-untrusted',
      'rule:certificate-wrong-host',
      'rule:tls-failed',
      'rule:proxy-login-needed',
      'rule:proxy-failed',
      'rule:blocked-locally',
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
    id: 'step-timed-out',
    category: 'server',
    workflow: 'server',
    severity: 'warning',
    vague: true,
    follows: ['server', 'hardware'],
    match: [{ name: ['TimeoutError'] }, { text: /^Timeout has occurred/ }],
    title: '{wallet} gave up waiting, and the log does not say for what',
    causes: [
      'Most often a server was slow to answer. The same time-out is used when the device does not answer.',
    ],
    advice:
      'Ask what the customer was doing. Have them check their network, reconnect the device if it was in use, and try again. If they were sending, they should check the history first.',
    customer:
      'A step took too long. Please check your connection and try again. If you were sending, check your history first.',
    example: { name: 'TimeoutError' },
  },
];
