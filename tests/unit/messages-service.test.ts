import { describe, expect, test } from 'vitest';
import { mentionsKnownError } from '../../core/ledger/diagnosis/match.ts';
import { SERVICE_RULES } from '../../core/ledger/diagnosis/rules/service/index.ts';
import { LogBuilder } from '../../scripts/fixtures/log-builder.ts';
import { logOf } from '../support/analyze.ts';

const log = () => new LogBuilder().analytics('track App Starts');
const faultsIn = (builder) =>
  logOf(builder)
    .findings.filter((finding) => finding.logIndexes.length > 0)
    .map((finding) => finding.kind);
const URL = 'https://stellar.coin.ledger.com/accounts';

/** By rule. Each rule's own example is tried in rules.test.ts. */
const WORDINGS = {
  'service-error': [
    '502 Bad Gateway',
    '503 Service Temporarily Unavailable',
    '500 Internal Server Error',
    '504 Gateway Time-out',
    'Unexpected server response: 502',
    'no healthy upstream',
    'upstream connect error or disconnect/reset before headers',
  ],
  'rate-limited': [
    'Too Many Requests',
    'Max rate limit reached',
    'error code: 1015',
    'Unexpected server response: 429',
  ],
  'access-refused': ['403 Forbidden', 'Unexpected server response: 403'],
  'region-blocked': [
    'The owner of this website has banned the country or region your IP address is in',
    'error code: 1009',
    'The Amazon CloudFront distribution is configured to block access from your country',
    'Unavailable For Legal Reasons',
    'This service is not available in your country',
    'UNSUPPORTED_COUNTRY',
    'Region is not supported',
    'Request geo-blocked',
  ],
  'blocked-as-bot': [
    '<title>Attention Required! | Cloudflare</title>',
    'Sorry, you have been blocked',
    '<title>Just a moment...</title>',
    'Enable JavaScript and cookies to continue',
    'window._cf_chl_opt',
    'error code: 1020',
    'error code: 1006',
  ],
  'origin-down': [
    'error code: 522',
    'error code: 1016',
    '521: Web server is down',
    '524: A timeout occurred',
  ],
  'counterfeit-reported': ['Counterfeit device detected'],
  offline: [
    'net::ERR_INTERNET_DISCONNECTED',
    'net::ERR_ADDRESS_UNREACHABLE',
    'connect ENETUNREACH 203.0.113.7:443',
    'connect EHOSTUNREACH 203.0.113.7:443',
    'connect ENETDOWN',
    'The Internet connection appears to be offline.',
    'Error Domain=NSURLErrorDomain Code=-1009',
    'A data connection is not currently allowed.',
    'Network is unreachable',
    'No route to host',
    'No internet connection detected. Please restart your network and try again.',
  ],
  'dns-failed': [
    'getaddrinfo ENOTFOUND example.test',
    'getaddrinfo EAI_AGAIN example.test',
    'getaddrinfo EAI_FAIL example.test',
    'net::ERR_NAME_NOT_RESOLVED',
    'net::ERR_NAME_RESOLUTION_FAILED',
    'net::ERR_DNS_TIMED_OUT',
    'A server with the specified hostname could not be found.',
    '(NSURLErrorDomain error -1003.)',
    'Unable to resolve host "example.test"',
    'java.net.UnknownHostException',
    'No address associated with hostname',
    'Could not resolve host: example.test',
    'Temporary failure in name resolution',
  ],
  'connection-reset': [
    'read ECONNRESET',
    'socket hang up',
    'Client network socket disconnected before secure TLS connection was established',
    'UND_ERR_SOCKET',
    'net::ERR_CONNECTION_RESET',
    'net::ERR_CONNECTION_CLOSED',
    'net::ERR_EMPTY_RESPONSE',
    'net::ERR_HTTP2_PROTOCOL_ERROR',
    'net::ERR_INCOMPLETE_CHUNKED_ENCODING',
    'The network connection was lost.',
    'NSURLErrorDomain Code=-1005',
    'Connection reset by peer',
    'java.net.SocketException: Connection reset',
    'unexpected end of stream on Connection',
    'stream was reset: CANCEL',
    'Software caused connection abort',
  ],
  'network-changed': ['net::ERR_NETWORK_CHANGED', 'net::ERR_NETWORK_IO_SUSPENDED'],
  'request-timed-out': [
    'connect ETIMEDOUT 203.0.113.7:443',
    'ESOCKETTIMEDOUT',
    'timeout of 30000ms exceeded',
    'net::ERR_TIMED_OUT',
    'net::ERR_CONNECTION_TIMED_OUT',
    'UND_ERR_CONNECT_TIMEOUT',
    'network timeout at: https://example.test/',
    'Opening handshake has timed out',
    'NSURLErrorDomain Code=-1001',
    'java.net.SocketTimeoutException',
    'failed to connect to example.test/203.0.113.7 (port 443) after 10000ms',
    'TIMEOUT_ERROR',
    'The request timed out.',
    'request timeout (code=TIMEOUT, version=6.15.0)',
    'ECONNABORTED',
    'Read timed out',
  ],
  'connection-refused': [
    'connect ECONNREFUSED 203.0.113.7:443',
    'net::ERR_CONNECTION_REFUSED',
    'NSURLErrorDomain Code=-1004',
    'Could not connect to the server.',
    'java.net.ConnectException',
    'Failed to connect to example.test/203.0.113.7:443',
    'failed to connect to example.test/203.0.113.7 (port 443) after 10000ms: isConnected failed: ECONNREFUSED (Connection refused)',
  ],
  'no-answer': [
    'TypeError: Failed to fetch',
    'TypeError: fetch failed',
    'Network Error',
    'TypeError: Network request failed',
    'NetworkError when attempting to fetch resource.',
    'ERR_NETWORK',
    'net::ERR_FAILED',
  ],
  'step-timed-out': ['Timeout has occurred'],
  'certificate-expired': [
    'CERT_HAS_EXPIRED',
    'net::ERR_CERT_DATE_INVALID',
    'javax.net.ssl.SSLHandshakeException: java.security.cert.CertificateExpiredException',
    'Certificate expired at Mon Jan 01',
    'NSURLErrorDomain Code=-1201',
  ],
  'certificate-not-yet-valid': [
    'CERT_NOT_YET_VALID',
    'java.security.cert.CertificateNotYetValidException',
    'Certificate not valid until Mon Jan 01',
    'NSURLErrorDomain Code=-1204',
  ],
  'clock-wrong': [
    'Response is unreliable: its validity interval is out-of-date',
    'javax.net.ssl.SSLHandshakeException: Chain validation failed',
  ],
  'certificate-untrusted': [
    'self-signed certificate in certificate chain',
    'DEPTH_ZERO_SELF_SIGNED_CERT',
    'unable to get local issuer certificate',
    'unable to verify the first certificate',
    'UNABLE_TO_GET_ISSUER_CERT_LOCALLY',
    'UNABLE_TO_VERIFY_LEAF_SIGNATURE',
    'CERT_UNTRUSTED',
    'net::ERR_CERT_AUTHORITY_INVALID',
    'net::ERR_CERT_INVALID',
    'javax.net.ssl.SSLHandshakeException: Trust anchor for certification path not found.',
    'Certificate pinning failure!',
    'NSURLErrorDomain Code=-1202',
    'The certificate for this server is invalid.',
    'certificate verify failed',
  ],
  'certificate-wrong-host': [
    'ERR_TLS_CERT_ALTNAME_INVALID',
    "Hostname/IP does not match certificate's altnames",
    'Hostname example.test not verified',
  ],
  'certificate-revoked': ['certificate revoked'],
  'tls-failed': [
    'net::ERR_SSL_VERSION_OR_CIPHER_MISMATCH',
    'write EPROTO',
    'SSL routines:OPENSSL_internal:WRONG_VERSION_NUMBER',
    'sslv3 alert handshake failure',
    'NSURLErrorDomain Code=-1200',
    'javax.net.ssl.SSLHandshakeException',
    'SSL handshake aborted',
    'An SSL error has occurred and a secure connection to the server cannot be made.',
    'A TLS error caused the secure connection to fail.',
  ],
  'proxy-login-needed': [
    'Proxy Authentication Required',
    'net::ERR_PROXY_AUTH_UNSUPPORTED',
    'Failed to authenticate with proxy',
    'tunneling socket could not be established, statusCode=407',
    'Unexpected server response: 407',
    'Request failed with status code 407',
  ],
  'proxy-failed': [
    'net::ERR_PROXY_CONNECTION_FAILED',
    'net::ERR_SOCKS_CONNECTION_FAILED',
    'net::ERR_NO_SUPPORTED_PROXIES',
    'tunneling socket could not be established, cause=connect ECONNREFUSED 10.0.0.1:8080',
    'Unexpected response code for CONNECT: 403',
    '(kCFErrorDomainCFNetwork error 310.)',
  ],
  'blocked-locally': [
    'net::ERR_BLOCKED_BY_ADMINISTRATOR',
    'connect EACCES 203.0.113.7:443',
    'connect ECONNREFUSED 0.0.0.0:443',
    'Failed to connect to example.test/127.0.0.1:443',
  ],
  'captive-portal': ['511 Network Authentication Required'],
  'web-page-instead-of-data': [
    'Unexpected token \'<\', "<!DOCTYPE "... is not valid JSON',
    'JSON Parse error: Unexpected character: <',
    "JSON Parse error: Unrecognized token '<'",
    'net::ERR_TOO_MANY_REDIRECTS',
    'Maximum number of redirects exceeded',
  ],
  'sat-stack-access-down': ['connect ECONNREFUSED 127.0.0.1:20000'],
  'disk-full': [
    'ENOSPC: no space left on device, write',
    'There is not enough space on the disk.',
    'EDQUOT',
    'FILE_ERROR_NO_SPACE',
    'NSCocoaErrorDomain Code=640',
    'The file couldn’t be saved because there isn’t enough space.',
  ],
  'app-storage-full': [
    'android.database.sqlite.SQLiteFullException',
    'Row too big to fit into CursorWindow requiredPos=0, totalRows=1',
    "Couldn't read row 0, col 0 from CursorWindow.",
    'QuotaExceededError',
    "Setting the value of 'cache' exceeded the quota.",
  ],
  'file-locked': [
    "EBUSY: resource busy or locked, open 'app.json'",
    "EPERM: operation not permitted, unlink 'app.json'",
    'The process cannot access the file because it is being used by another process.',
    'database is locked',
    'SQLITE_BUSY',
  ],
  'file-permission-denied': [
    "EPERM: operation not permitted, mkdir 'sqlite'",
    "EROFS: read-only file system, open 'app.json'",
    "EACCES: permission denied, rename 'a' -> 'b'",
    'attempt to write a readonly database',
    'NSCocoaErrorDomain Code=513',
  ],
  'database-corrupt': [
    'file is not a database',
    'file is encrypted or is not a database',
    'SQLITE_CORRUPT',
    'unable to open database file',
    'no such table: pools',
  ],
  'app-data-corrupt': [
    'Unexpected token \0 in JSON at position 0',
    'Unexpected end of JSON input while reading app.json',
  ],
  'data-unreadable': [
    'Unexpected token u in JSON at position 0',
    '"undefined" is not valid JSON',
    'JSON Parse error: Unexpected end of input',
  ],
  'keychain-failed': [
    'Could not encrypt value for service RN_KEYCHAIN_DEFAULT_ALIAS',
    'android.security.keystore.KeyPermanentlyInvalidatedException',
    'android.security.KeyStoreException',
    'Could not access Keystore',
    'E_CRYPTO_FAILED',
    'errSecInteractionNotAllowed',
    'User interaction is not allowed.',
  ],
  'host-out-of-memory': [
    'Allocation failed - JavaScript heap out of memory',
    'spawn ENOMEM',
    'java.lang.OutOfMemoryError',
    'Failed to allocate a 1048588 byte allocation',
    'std::bad_alloc',
    'net::ERR_OUT_OF_MEMORY',
    'render-process-gone {"reason":"oom"}',
  ],
  'host-resources-exhausted': ['EMFILE: too many open files', 'net::ERR_NO_BUFFER_SPACE', 'connect ENOBUFS'],
  'internal-process-crashed': ['Internal process error (1)', 'Internal process killed by signal (SIGSEGV)'],
  'renderer-crashed': ['render-process-gone {"reason":"crashed"}', 'Webview Process Terminated'],
  'graphics-failed': [
    'GPU process launch failed: error_code=18',
    'GPU process exited unexpectedly: exit_code=139',
    'The GPU process has crashed 1 time(s)',
  ],
  'system-library-missing': [
    'error while loading shared libraries: libnss3.so',
    'AppImages require FUSE to run.',
    'dlopen(): error loading libfuse.so.2',
    'Library not loaded: @rpath/libledger-core.dylib',
    'VCRUNTIME140.dll was not found',
    'The specified module could not be found.',
  ],
  'linux-sandbox-unavailable': [
    'The SUID sandbox helper binary was found, but is not configured correctly.',
    'Running as root without --no-sandbox is not supported.',
  ],
  'install-damaged': [
    'Invalid package resources/app.asar',
    'ENOENT, index.html not found in resources/app.asar',
    'Integrity check failed for asar archive',
    '%1 is not a valid Win32 application.',
    'ChunkLoadError: Loading chunk 12 failed.',
  ],
  'operating-system-outdated': [
    "version `GLIBC_2.28' not found",
    'libledger-core.dylib (which was built for Mac OS X 10.15)',
    'The application requires macOS 11.0 or later.',
  ],
  'app-update-signature-invalid': [
    'ERR_UPDATER_INVALID_SIGNATURE',
    'New version 2.1.0 is not signed by the application owner',
    'Code signature at URL file:///update.app/ did not pass validation',
    'Could not get code signature for running application',
  ],
  'app-update-damaged': ['sha512 checksum mismatch, expected a, got b', 'ERR_CHECKSUM_MISMATCH'],
  'app-update-cannot-install': ['APPIMAGE env is not defined', 'ERR_UPDATER_OLD_FILE_NOT_FOUND'],
  'app-update-unavailable': [
    'ERR_UPDATER_CHANNEL_FILE_NOT_FOUND',
    'Cannot find channel "latest.yml" update info',
    'Cannot parse update info from latest.yml',
    'Cannot download "https://example.test/a.exe", status 404: Not Found',
  ],
  'app-fault': [
    "Cannot read property 'id' of undefined",
    "undefined is not an object (evaluating 'a.id')",
    'e.map is not a function',
    't is not iterable',
    'Maximum call stack size exceeded',
    'Minified React error #185',
    'Invariant Violation: account is missing',
    'ReferenceError: a is not defined',
  ],
  'swap-wrong-account': [
    'checkPayoutAddress',
    'This sending account does not belong to the device you have connected. Please change and retry',
  ],
  'swap-setup-missing': [
    'Unknown partner example',
    'Unknown fund partner example',
    'Could not get provider infos',
    'Failed to fetch provider data',
    'Unsupported provider type DEX',
    'No transaction strategy found for family: sui',
  ],
  'swap-app-out-of-step': ['Incompatible AppExchange version with NG command'],
  'payin-extra-id': ['Missing payinExtraId'],
  'tezos-unrevealed-account': ['Cannot swap with an unrevealed Tezos account'],
  'swap-below-minimum': [
    'Invalid amount: minimal amount for eth->btc is 0.0816',
    'Amount 12 is too small to proceed',
    'fail to add outbound tx: not enough asset to pay for fees',
    'amount less than min swap amount',
  ],
  'swap-above-maximum': ['Invalid amount: maximal amount is 12'],
  'swap-outside-limits': ['amount_off_limits'],
  'swap-quote-expired': [
    'rateId was expired or already used',
    'UniswapV2Router: EXPIRED',
    'reverted: Transaction too old',
    'Quote has expired',
    'QUOTE_EXPIRED',
  ],
  'swap-no-quote': [
    'no_rates',
    'No available quotes for the requested transfer',
    'No routes found with enough liquidity',
    'insufficient liquidity',
    'Not enough liquidity in pair btc->eth',
  ],
  'swap-slippage': [
    'Return amount is not enough',
    'UniswapV2Router: INSUFFICIENT_OUTPUT_AMOUNT',
    'Too little received',
    'emit asset 90 less than price limit 100',
    'Slippage tolerance exceeded',
  ],
  'swap-price-impact': ['Price impact too high'],
  'swap-approval-missing': ['Not enough USDC allowance given to TokenTransferProxy', 'NOT_ENOUGH_ALLOWANCE'],
  'provider-kyc-needed': [
    'KYC_PENDING',
    'AML check failed',
    'Please complete KYC',
    'Identity verification required',
  ],
  'swap-ended-by-provider': ['Swap cancelled by provider'],
  'trustchain-ejected': ['Not a member of trustchain'],
  'trustchain-not-found': ['trustchain not found'],
  'qr-code-ws-closed': ['qrcode websocket prematurely closed'],
  'live-app-not-permitted': ['Live App "example" is not permitted to access storage "other".'],
  'live-app-unsupported-request': ['targeted currency is not supported in the current wallet'],
  'live-app-account-unknown': ['accountId 3f2a-11 unknown', 'account with id "3f2a" not found'],
  'request-cancelled-in-app': [
    'User cancelled',
    'User cancelled signing',
    'User rejected.',
    'User rejected methods.',
    'Signature interrupted by user',
  ],
  'walletconnect-expired': [
    'Request expired. Please try again.',
    'Expired. pair() URI has expired.',
    'Pairing already exists: 0d1e. Please try again with a new connection URI.',
  ],
  'walletconnect-session-lost': [
    'No matching key. proposal: 17',
    "pairing topic doesn't exist: 0d1e",
    'Missing or invalid. Record was recently deleted - session: 0d1e',
  ],
  'walletconnect-unsupported': [
    'Unsupported chains.',
    'Unsupported namespace key.',
    "namespaces keys don't satisfy requiredNamespaces.",
  ],
  'walletconnect-relay-unreachable': [
    'Socket stalled when trying to connect to wss://relay.walletconnect.org',
    'Subscribing to 0d1e failed, please try again',
    'WebSocket connection failed for host: wss://relay.walletconnect.com',
  ],
};

const EXCHANGE_ERRORS = [
  ['userRefused', 'User refused', 'swap-declined'],
  ['userRefusedCrossSeed', 'User refused cross-seed transaction', 'swap-other-phrase-declined'],
  [
    'checkPayoutAddress',
    'This receiving account does not belong to the device you have connected. Please change and retry',
    'swap-wrong-account',
  ],
  [
    'checkRefundAddress',
    'This sending account does not belong to the device you have connected. Please change and retry',
    'swap-wrong-account',
  ],
  ['signVerificationFail', 'Signature verification failed', 'swap-signature-rejected'],
  ['incorrectCommandData', 'Incorrect command data', 'swap-payload-unreadable'],
  ['deserializationFailed', 'Payload deserialzation failed', 'swap-payload-unreadable'],
  ['amountFormattingFailed', 'Amount formatting failed', 'swap-payload-unreadable'],
  ['invalidDataLength', 'The length of this data is refused for this command', 'swap-payload-unreadable'],
  ['wrongTransactionId', 'Wrong transaction id', 'swap-session-mismatch'],
  [
    'applicationNotInstalled',
    'The required application is not installed on your device. Please install it using Ledger Live',
    'swap-coin-app-missing',
  ],
  ['wrongExtraIdOrExtraData', 'Wrong extra id or extra data', 'swap-memo-rejected'],
  ['wrongTlvChallenge', 'Wrong TLV challenge value', 'swap-descriptor-rejected'],
  ['wrongTlvContent', 'Wrong TLV content', 'swap-descriptor-rejected'],
  ['missingTlvContent', 'Missing TLV content', 'swap-descriptor-rejected'],
  ['wrongTrustedNameTlv', 'Wrong trusted name TLV', 'swap-descriptor-rejected'],
  ['descriptorNotUsed', 'Descriptor not used', 'swap-descriptor-rejected'],
  ['wrongP1', 'Wrong P1', 'swap-app-out-of-step'],
  ['wrongP2', 'Wrong P2', 'swap-app-out-of-step'],
  ['wrongP2Extension', 'Wrong P2 extension', 'swap-app-out-of-step'],
  ['invalidP2Extension', 'Invalid P2 with current context', 'swap-app-out-of-step'],
  ['unexpectedInstruction', 'Unexpected instruction with current context', 'swap-app-out-of-step'],
  ['classNotSupported', 'Class not supported', 'swap-app-out-of-step'],
  ['invalidInstruction', 'Invalid instruction', 'swap-app-out-of-step'],
  ['malformedApdu', 'APDU header malformed', 'swap-app-out-of-step'],
  ['memoryCorruption', 'Memory corruption detected', 'swap-app-fault'],
];

const NEAR_MISSES = [
  'hash 0x407a511b522c1020 amount 451 at height 1009',
  'error code: 10205',
  "EACCES: permission denied, open '/dev/hidraw0'",
  "EBUSY: resource busy or locked, open '/dev/hidraw0'",
  'ENOSPC: System limit for number of file watchers reached',
  'Internal process killed by signal (SIGTERM)',
  'render-process-gone {"reason":"clean-exit"}',
  'Operation timed out',
  'Not enough memory on the device',
  'ACCOUNT_KYC_NOT_GRANTED_FOR_TOKEN',
  'Signature verification failed',
  'Invalid instruction',
  'Transaction expired',
  'The separate expired entries were dropped',
  'User cancelled the Bluetooth chooser',
  'Address checksum mismatch',
  'ValidationError: name is too long',
];

describe('wordings', () => {
  test.each(Object.entries(WORDINGS).flatMap(([id, messages]) => messages.map((message) => [message, id])))(
    '%j leads to %s',
    (message, id) => expect(faultsIn(log().thrown(undefined, message))).toEqual([id]),
  );

  test.each(NEAR_MISSES)('%j leads to none of these rules', (message) => {
    const kinds = faultsIn(log().thrown(undefined, message));
    expect(SERVICE_RULES.map((rule) => rule.id).filter((id) => kinds.includes(id))).toEqual([]);
  });

  // Newer exports lose a nested error's message, and older errors have no title.
  test.each(EXCHANGE_ERRORS)('the Exchange app’s %s, by title or by message', (title, message, id) => {
    expect(faultsIn(log().thrown('CompleteExchangeError', '', { title }))).toEqual([id]);
    expect(faultsIn(log().thrown('CompleteExchangeError', message))).toEqual([id]);
  });
});

describe('the cause wins over what it comes in', () => {
  test.each([
    ['WebsocketConnectionError', 'getaddrinfo ENOTFOUND example.test', 'dns-failed'],
    ['TypeError', 'Failed to fetch', 'no-answer'],
    ['PayloadStepError', 'rateId was expired or already used', 'swap-quote-expired'],
    ['EtherscanAPIError', 'Max rate limit reached', 'rate-limited'],
    ['DeviceSocketFail', 'Something else', 'device-socket-fail'],
  ])('%s: %s', (name, message, id) => expect(faultsIn(log().thrown(name, message))).toEqual([id]));

  test.each([
    [503, 'Unexpected token < in JSON at position 0', 'service-error'],
    [403, 'error code: 1009', 'region-blocked'],
    [408, 'API HTTP 408', 'request-timed-out'],
  ])('HTTP %i: %s', (status, text, id) => expect(faultsIn(log().httpError(status, URL, text))).toEqual([id]));

  test('a crash is put under the library that was missing', () => {
    const builder = log()
      .thrown(undefined, 'libudev.so.1: cannot open shared object file')
      .thrown(undefined, 'Internal process error (1)');
    expect(faultsIn(builder)).toEqual(['system-library-missing']);
  });

  test('a SatStack that is off is not taken for the internet being down', () => {
    const builder = log().log('network-down', 'DOWN get http://localhost:20000/blockchain/v3/btc (5ms)');
    expect(faultsIn(builder)).toEqual(['sat-stack-access-down']);
  });
});

test.each([
  'SyntaxError',
  'ReferenceError',
  'JSONDecodeError',
  'ValidationError',
  'AccessDeniedError',
  'RateLimitError',
])('%s does not make a text pass for Ledger’s', (name) =>
  expect(mentionsKnownError(`${name}: failed`)).toBe(false),
);
