/** Certificates, proxies and whatever else stands between the wallet and a service. */
import type { Rule } from '../../rule.ts';
import { unreachable } from './reachability.ts';

export const INTERCEPTION_RULES: readonly Rule[] = [
  {
    ...unreachable,
    id: 'certificate-expired',
    match: [
      {
        text: /certificate has expired|CERT_HAS_EXPIRED|ERR_CERT_DATE_INVALID|CertificateExpiredException|Certificate expired at|NSURLErrorDomain(?: Code=| error )-1201\b/i,
      },
    ],
    title: 'The security certificate of {service} was rejected as expired',
    causes: ['The server’s certificate has expired, or the customer’s date and time are wrong.'],
    advice:
      'If other services worked, the expired certificate is on the server’s side: escalate. If none did, have the customer check their date and time.',
    customer:
      'A secure connection could not be made. Please check that your date and time are right; if they are, the fault is with the service, and it does not affect your funds.',
    example: { message: 'certificate has expired' },
  },
  {
    ...unreachable,
    id: 'certificate-not-yet-valid',
    match: [
      {
        text: /certificate is not yet valid|CERT_NOT_YET_VALID|CertificateNotYetValidException|Certificate not valid until|NSURLErrorDomain(?: Code=| error )-1204\b/i,
      },
    ],
    title: 'The customer’s clock is behind, so security certificates look not yet valid',
    causes: [
      'The date on the computer or phone is earlier than the day on which the server’s certificate was issued.',
    ],
    advice: 'Have the customer set the system clock’s date and time to automatic, then restart {wallet}.',
    customer:
      'The date or time on your computer or phone looks wrong, which stops secure connections. Please set it to automatic and restart {wallet}.',
    example: { message: 'certificate is not yet valid' },
  },
  {
    ...unreachable,
    id: 'clock-wrong',
    match: [
      { text: /JWT Token is not yet valid|Response is unreliable: its validity interval is out-of-date/ },
      { text: /\bChain validation failed/, weak: true },
    ],
    title: 'A secure connection failed a time check, which points to a wrong clock',
    causes: ['The date, time or time zone of the computer or phone is probably wrong.'],
    advice:
      'Have the customer set the system clock’s date and time to automatic, then restart {wallet}. If it was right, have them try another network.',
    customer: 'Please set the date and time on your computer or phone to automatic, then restart {wallet}.',
    example: { message: 'JWT Token is not yet valid' },
  },
  {
    ...unreachable,
    id: 'certificate-untrusted',
    match: [
      {
        text: /self.signed certificate|SELF_SIGNED_CERT|unable to (?:get (?:local )?issuer|verify the first) certificate|UNABLE_TO_(?:GET_ISSUER_CERT|VERIFY_LEAF_SIGNATURE)|\bCERT_UNTRUSTED|ERR_CERT_(?:AUTHORITY_INVALID|KNOWN_INTERCEPTION_BLOCKED)|ERR_SSL_PINNED_KEY_NOT_IN_CERT_CHAIN/i,
      },
      {
        text: /Trust anchor for certification path not found|Certificate pinning failure|NSURLErrorDomain(?: Code=| error )-120[23]\b/,
      },
      {
        text: /certificate for this server is invalid|certificate verify failed|CERTIFICATE_VERIFY_FAILED|\bERR_CERT_INVALID\b/,
        weak: true,
      },
    ],
    title: 'The certificate shown for {service} comes from an issuer that is not trusted',
    causes: [
      'Antivirus HTTPS scanning, a company proxy or a VPN is most likely intercepting secure connections with a self-signed certificate of its own.',
      'If only one service fails, its certificate may be badly set up. A very old system can also lack the issuer.',
    ],
    advice:
      'Have the customer exempt {wallet} from their antivirus’s HTTPS scanning, leave any company proxy or VPN, and try another network. They should never install a certificate or switch off certificate checks to get past it.',
    customer:
      'Something, often an antivirus or a work network, is intercepting secure connections, so {wallet} refused to go on. Please allow {wallet} in your antivirus, or try another network.',
    example: { message: 'self signed certificate in certificate chain' },
  },
  {
    ...unreachable,
    id: 'certificate-wrong-host',
    match: [
      {
        text: /ERR_TLS_CERT_ALTNAME_INVALID|ERR_CERT_COMMON_NAME_INVALID|Hostname\/IP (?:does not|doesn't) match certificate|\bHostname [\w.-]{1,100} not verified/,
      },
    ],
    title: 'The certificate shown for {service} belongs to another host',
    causes: [
      'Another server answered in its place: a Wi-Fi sign-in page, a DNS filter or a provider’s block page. If only one service fails on every network, that service is badly set up.',
    ],
    advice:
      'Have the customer finish any Wi-Fi sign-in in a browser, switch off any VPN or DNS filter, and try another network. If it happens there too, escalate.',
    customer:
      'Your network sent {wallet} to a different server than it asked for, so it refused to go on. Please sign in to the Wi-Fi if it needs that, or try another network.',
    example: { message: 'net::ERR_CERT_COMMON_NAME_INVALID' },
  },
  {
    ...unreachable,
    id: 'certificate-revoked',
    match: [{ text: /CERT_REVOKED\b|\bcertificate revoked\b/ }],
    title: 'The security certificate of {service} has been revoked',
    causes: [
      'Its issuer has withdrawn the certificate. The service has to replace it, unless something on the customer’s network showed it in the service’s place.',
    ],
    advice: 'Have the customer try another network. If it happens there too, escalate.',
    customer:
      'A secure connection could not be trusted, so {wallet} refused it. Please try another network, and tell us if it happens there too.',
    example: { message: 'net::ERR_CERT_REVOKED' },
  },
  {
    ...unreachable,
    id: 'tls-failed',
    match: [
      {
        text: /\bERR_SSL_(?:PROTOCOL_ERROR|VERSION_OR_CIPHER_MISMATCH|BAD_RECORD_MAC_ALERT|WRONG_VERSION_NUMBER)\b|\bwrite EPROTO\b|wrong[ _]version[ _]number|(?:sslv3|tlsv1)[ _]alert[ _]|NSURLErrorDomain(?: Code=| error )-1200\b/i,
      },
      // These wrap the certificate errors too, which say more.
      {
        text: /\bEPROTO\b|\bSSL(?:Handshake|Protocol)Exception|SSL handshake aborted|(?:An SSL error has occurred and|A TLS error caused) (?:a|the) secure connection/,
        weak: true,
      },
    ],
    title: 'The secure (TLS) connection to {service} could not be set up',
    causes: [
      'A proxy, antivirus, VPN or network filter broke into the TLS handshake, or the system is too old for the server.',
    ],
    advice:
      'Have the customer switch off any VPN or proxy, exempt {wallet} from antivirus HTTPS scanning, and try another network. If it remains, have them update their system and {wallet}.',
    customer:
      'A secure connection could not be made. Please switch off any VPN, allow {wallet} in your antivirus, and try another network.',
    example: { message: 'net::ERR_SSL_PROTOCOL_ERROR' },
  },
  {
    ...unreachable,
    id: 'proxy-login-needed',
    severity: 'critical',
    match: [
      { http: [407] },
      {
        text: /Proxy Authentication Required|\bERR_PROXY_AUTH_(?:REQUESTED|UNSUPPORTED)\b|Failed to authenticate with proxy|(?:statusCode=|Unexpected server response: |code for CONNECT: )407\b/i,
      },
    ],
    title: 'A proxy on the customer’s network demands a login',
    causes: [
      'The network, usually at work or school, sends traffic through a proxy that needs authentication, and {wallet} cannot sign in to it.',
    ],
    advice:
      'Have the customer use a network with no proxy, such as their home network or a phone hotspot, or ask its administrator to let {wallet} through.',
    customer:
      'Your network uses a proxy that {wallet} cannot sign in to. Please try another network, such as a phone hotspot.',
    example: { http: 407, target: 'https://stellar.coin.ledger.com/accounts' },
  },
  {
    ...unreachable,
    id: 'proxy-failed',
    match: [
      {
        text: /\bERR_(?:(?:PROXY|TUNNEL|SOCKS)_CONNECTION_FAILED|PROXY_CERTIFICATE_INVALID|NO_SUPPORTED_PROXIES|MANDATORY_PROXY_CONFIGURATION_FAILED|PAC_SCRIPT_FAILED)\b|tunneling socket could not be established(?!, statusCode=407)|Unexpected response code for CONNECT: (?!407)|kCFErrorDomainCFNetwork(?: Code=| error )3(?:06|10|11)\b/,
      },
    ],
    // Nothing works until the setting changes. This also ranks it above an ECONNREFUSED that it quotes.
    severity: 'critical',
    title: 'The proxy that the computer or phone is set to use did not pass requests on',
    causes: [
      'The proxy is down or refuses the tunnel. A VPN or antivirus that was closed or removed can leave such a setting behind.',
    ],
    advice:
      'Have the customer switch off the proxy in their system’s network settings, close any VPN, and restart {wallet}. On a company network, they should try another one.',
    customer:
      'Your computer or phone is set to use a proxy that is not working. Please switch it off in your network settings, or try another network.',
    example: { message: 'net::ERR_TUNNEL_CONNECTION_FAILED' },
  },
  {
    ...unreachable,
    id: 'blocked-locally',
    match: [
      { text: /\bERR_(?:NETWORK_ACCESS_DENIED|BLOCKED_BY_ADMINISTRATOR)\b|\bconnect (?:EACCES|EPERM) \d/ },
      // Port 443 on the machine itself: a hosts file or DNS filter has pointed the name there.
      {
        text: /\bECONNREFUSED (?:127\.0\.0\.1|0\.0\.0\.0|::1?):443\b|Failed to connect to [\w.-]{1,100}\/(?:127\.0\.0\.1|0\.0\.0\.0):443\b/,
      },
    ],
    title: 'A firewall or filter on the customer’s side blocks {wallet}',
    causes: [
      'A firewall, antivirus, VPN kill switch or company policy forbids the connection, or a DNS filter or hosts file leads it nowhere.',
    ],
    advice:
      'Have the customer allow {wallet} in their firewall and antivirus, and switch off any VPN, ad blocker or DNS filter.',
    customer:
      'Security software on your side is blocking {wallet}. Please allow it in your firewall and antivirus, and switch off any VPN or ad blocker.',
    example: { message: 'net::ERR_NETWORK_ACCESS_DENIED' },
  },
  {
    ...unreachable,
    id: 'captive-portal',
    match: [{ http: [511] }, { text: /Network Authentication Required/i }],
    title: 'The Wi-Fi network wants the customer to sign in first',
    causes: [
      'A captive portal, as in a hotel or airport, holds all traffic until its page has been accepted.',
    ],
    advice: 'Have the customer open a browser and finish the Wi-Fi sign-in, or use another network.',
    customer:
      'This Wi-Fi network needs you to sign in first. Please open a browser to do that, or use another network.',
    example: { http: 511, target: 'https://stellar.coin.ledger.com/accounts' },
  },
  {
    ...unreachable,
    id: 'web-page-instead-of-data',
    // Weak, because an outage's error page reads the same and its status says more.
    match: [
      {
        text: /Unexpected token '?<'?(?: in JSON|, ")|JSON Parse error: (?:Unexpected (?:character|token):|Unrecognized token) '?<|\bERR_(?:FR_)?TOO_MANY_REDIRECTS\b|Maximum number of redirects exceeded/,
        weak: true,
      },
    ],
    title: '{wallet} got a web page or a redirect where it expected data from {service}',
    causes: [
      'A Wi-Fi sign-in page (captive portal), a proxy or a filter answered with HTML instead of JSON. A service’s own error page does the same.',
    ],
    advice:
      'Have the customer finish any Wi-Fi sign-in in a browser, switch off any VPN or proxy, and try another network. If it happens there too, check Ledger’s status page.',
    customer:
      'Your network may be showing a sign-in or block page in place of our service. Please check in a browser, or try another network.',
    example: { name: 'SyntaxError', message: 'Unexpected token < in JSON at position 0' },
  },
];
