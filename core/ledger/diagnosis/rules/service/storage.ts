/** Where the wallet keeps its own data: disk, database, password lock and keychain. */
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';

export const host = { category: 'software', workflow: 'app-and-updates', severity: 'critical' } as const;

const BEFORE_RESET =
  'First check that they have their device and recovery phrase (never ask for it), as the accounts have to be added again.';

export const STORAGE_RULES: readonly Rule[] = [
  {
    ...host,
    id: 'disk-full',
    match: [
      {
        text: /\bENOSPC\b(?!: System limit)|no space left on device|not enough space on the disk|\bEDQUOT\b|\bERR_FILE_NO_SPACE\b|FILE_ERROR_NO_SPACE|NSCocoaErrorDomain Code=640\b|saved because there isn.t enough space/i,
      },
    ],
    title: 'The computer or phone has run out of disk space',
    causes: [
      '{wallet} could not save its data or an update. It is the disk that is full, not the Ledger device.',
    ],
    advice: 'Have the customer free up disk space on the computer or phone, then restart {wallet}.',
    customer:
      'Your computer or phone is out of storage, so {wallet} cannot save its data. Please free up some space and restart it. This does not affect your funds.',
    example: { message: 'ENOSPC: no space left on device, write' },
  },
  {
    ...host,
    id: 'app-storage-full',
    match: [
      {
        text: /database or disk is full|\bSQLITE_FULL\b|SQLiteFullException|Row too big to fit into CursorWindow|Couldn't read row \d{1,6}, col \d{1,3} from CursorWindow|QuotaExceededError|Setting the value of .{1,80} exceeded the quota/,
      },
    ],
    title: 'The data that {wallet} saves no longer fits in its storage',
    causes: [
      'The disk is full, or many accounts or a very long history have outgrown the space that the system gives the app’s database.',
    ],
    advice:
      'Have the customer free up storage space, update {wallet} and clear its cache in Settings. Removing unused accounts helps too.',
    customer:
      '{wallet} has run out of room for its data. Please free up some storage, update the app and clear its cache in Settings. This does not affect your funds.',
    example: { message: 'database or disk is full (code 13 SQLITE_FULL)' },
  },
  {
    ...host,
    id: 'file-locked',
    match: [
      {
        text: /\bEBUSY: resource busy or locked, \w{1,12} '(?!\/dev\/)|\bEPERM: operation not permitted, (?:rename|unlink|rmdir)\b|cannot access the file because it is being used by another process|database (?:table )?is locked|\bSQLITE_BUSY\b|SQLiteDatabaseLockedException/,
      },
    ],
    severity: 'warning',
    title: 'Another program has locked the files or database of {wallet}',
    causes: [
      'A second copy of the app, an antivirus or a backup or cloud-sync tool had the file open. Missing permissions on the folder can look the same.',
    ],
    advice:
      'Have the customer restart the computer so that only one copy runs, and exclude the data folder of {wallet} from antivirus and cloud-sync tools.',
    customer:
      'Another program was using the files of {wallet}. Please restart your computer, and allow {wallet} in your antivirus. This does not affect your funds.',
    example: { message: "EPERM: operation not permitted, rename 'app.json.1234' -> 'app.json'" },
  },
  {
    ...host,
    id: 'file-permission-denied',
    // A path under /dev is the Ledger itself, and is a matter of udev rules.
    match: [
      {
        text: /\b(?:EACCES: permission denied|EPERM: operation not permitted|EROFS: read-only file system), (?!rename\b|unlink\b|rmdir\b)\w{1,12} '(?!\/dev\/)|\bE(?:ACCES: permission denied|ROFS: read-only file system), (?:rename|unlink|rmdir)\b|attempt to write a readonly database|NSCocoaErrorDomain Code=(?:257|513)\b/,
      },
    ],
    title: '{wallet} has no permission to read or write a file that it needs',
    causes: [
      'The folder belongs to another user or is read-only, or an antivirus or Windows’ controlled folder access protects it.',
    ],
    advice:
      'Find the path in the evidence. Have the customer give their user account permission to write to that folder, or save elsewhere if it was an export, and allow {wallet} in their antivirus.',
    customer:
      'Your system is not letting {wallet} use one of its folders. Please check the folder’s permissions and allow {wallet} in your antivirus. This does not affect your funds.',
    example: { message: "EACCES: permission denied, open 'app.json'" },
  },
  {
    ...host,
    id: 'database-corrupt',
    match: [
      {
        text: /database disk image is malformed|file is (?:encrypted or is )?not a database|\bSQLITE_(?:CORRUPT|NOTADB)\b|SQLiteDatabaseCorruptException/,
      },
      { text: /unable to open database file|\bno such table: /, weak: true },
    ],
    title: 'The local database of {wallet} is corrupt or cannot be opened',
    causes: [
      'A crash, a power cut or a full disk can damage it. On older desktop versions it is libcore’s cache of account history, which a change of password could also leave unreadable.',
    ],
    advice: `Have the customer update {wallet} and clear the cache under Settings > Help. If that fails, the app has to be reset. ${BEFORE_RESET}`,
    customer:
      'The data that {wallet} saved is damaged. Please update it and clear the cache under Settings > Help. Your funds are on the blockchain, not in that data.',
    example: { message: 'database disk image is malformed' },
  },
  {
    ...host,
    id: 'app-data-corrupt',
    match: [
      // Zero bytes are what a file holds after a write that was cut short.
      { text: /Unexpected token '?(?:\0|\\u0000)/ },
      // Unconfirmed: the parser's error names the file only where a caller adds it.
      {
        text: /\bapp\.json\b.{0,80}(?:Unexpected (?:token|end of JSON)|Unterminated string|not valid JSON|corrupt)|(?:Unexpected (?:token|end of JSON)|Unterminated string|corrupt).{0,120}\bapp\.json\b/,
      },
    ],
    title: 'The app.json file that holds the accounts and settings is corrupt',
    causes: [
      'A crash, a power cut or a full disk most likely cut a save short. The file holds no private keys.',
    ],
    advice: `Have the customer close {wallet}, rename app.json in its data folder and start it again. ${BEFORE_RESET}`,
    customer:
      'The file in which {wallet} keeps your account list is damaged. Your funds are not stored in it. We will help you start afresh and add your accounts again with your device.',
    example: { name: 'SyntaxError', message: 'app.json: Unexpected end of JSON input' },
  },
  {
    ...host,
    id: 'file-missing',
    severity: 'warning',
    match: [{ text: /\bENOENT\b.{0,300}[\\/]Ledger (?:Live|Wallet)[\\/]/ }],
    title: 'A file in {wallet}’s own folder is missing',
    causes: [
      'The folder was moved or partly deleted, by the customer, a clean-up tool or an antivirus. Funds are not affected.',
    ],
    advice: `Have the customer restart {wallet}, and reinstall it from ledger.com if the error remains. ${BEFORE_RESET}`,
    customer:
      'One of {wallet}’s own files is missing. This does not affect your funds; please restart the app, and tell us if the error remains.',
    example: {
      message:
        "ENOENT: no such file or directory, open 'C:\\Users\\a\\AppData\\Roaming\\Ledger Live\\app.json'",
    },
  },
  {
    ...host,
    id: 'data-unreadable',
    severity: 'warning',
    vague: true,
    follows: ['server', 'software'],
    match: [
      { text: /Unexpected end of JSON input|in JSON at position \d|is not valid JSON|JSON Parse error/ },
      // An error page where data was expected.
      { text: /^expected <$|Unexpected token '?</ },
    ],
    title: '{wallet} could not read some data that was cut short or damaged',
    causes: [
      'Either a service’s answer was incomplete, or a saved file such as app.json is corrupt. If it happens at every start, it is the file.',
    ],
    advice: `Ask whether {wallet} starts. If it does, have the customer try another network and clear the cache. If not, have them rename app.json in its data folder. ${BEFORE_RESET}`,
    customer:
      '{wallet} could not read some of its data. Please restart it, and tell us whether it opens as usual.',
    example: { name: 'SyntaxError', message: 'Unexpected end of JSON input' },
  },
  {
    ...host,
    id: 'app-password-wrong',
    severity: 'warning',
    match: [{ name: ['PasswordIncorrect', 'DBWrongPassword'] }],
    title: 'The password typed to unlock {wallet} was wrong',
    causes: ['This is the app’s own optional password, not the device’s PIN. Ledger cannot recover it.'],
    advice: `Have the customer check Caps Lock and their keyboard layout. If the password is forgotten, the app has to be reset from its lock screen. ${BEFORE_RESET}`,
    customer:
      'The password for {wallet} was not accepted. If you have forgotten it, you can reset the app and add your accounts again with your device. That does not affect your funds.',
    example: { name: 'PasswordIncorrect' },
  },
  {
    ...host,
    id: 'keychain-failed',
    severity: 'warning',
    match: [
      {
        text: /Could not (?:de|en)crypt (?:data with alias|value for service)|KeyPermanentlyInvalidatedException|\bKeyStoreException|Could not access Keystore|\bE_(?:CRYPTO_FAILED|KEYSTORE_ACCESS_ERROR)\b|errSec(?:InteractionNotAllowed|MissingEntitlement|AuthFailed)|User interaction is not allowed\./,
      },
    ],
    title: 'The phone’s keychain did not give {wallet} its saved secret',
    causes: [
      'The phone was locked at the time, or its keychain changed with a restore, a system update or a new screen lock or fingerprint. The keys to the funds are not kept there.',
    ],
    advice: `Have the customer restart the phone and unlock {wallet} with its password instead of biometrics. If it stays locked, it has to be reinstalled. ${BEFORE_RESET}`,
    customer:
      '{wallet} could not use your phone’s secure storage. Please restart the phone and unlock the app with its password. This does not affect your funds.',
    example: { message: 'Could not decrypt data with alias: ' },
  },
  ...family(
    {
      ...host,
      advice:
        'Have the customer restart the computer or phone, and check that it has free space and that no antivirus blocks the data folder of {wallet}. Then have them try again.',
      customer:
        '{wallet} could not get at its saved data. Please restart your computer or phone and try again. This does not affect your funds.',
    },
    [
      {
        names: ['HardResetFail'],
        title: 'Resetting {wallet} failed',
        cause: 'The app could not delete its saved data, usually because another program had the files open.',
      },
      {
        names: ['DBNotReset'],
        title: 'The old database of {wallet} could not be cleared',
        cause: 'Its files were still there after a reset or after the cache was cleared.',
      },
      {
        names: ['NoDBPathGiven'],
        title: '{wallet} did not know where its data folder is',
        cause: 'The app tried to use its storage before that was set up, which points to a failed start.',
      },
      {
        names: ['PasswordsDontMatch'],
        severity: 'info',
        title: 'The two entries of the new app password did not match',
        cause: 'The confirmation was typed differently, so the password was not changed.',
        advice: 'Have the customer type the same new password in both fields.',
        customer: 'The two passwords were different. Please type the same one in both fields.',
      },
    ],
  ),
];
