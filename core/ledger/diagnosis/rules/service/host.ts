/** The wallet as a program: crashes, the system beneath it, and its own updates. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { commonName } from './common-name.ts';
import { host } from './storage.ts';

const CRASH_CAUSES = [
  'rule:host-out-of-memory',
  'rule:system-library-missing',
  'rule:install-damaged',
  'rule:graphics-failed',
  'rule:disk-full',
  'rule:database-corrupt',
  'rule:operating-system-outdated',
] as const;

export const HOST_RULES: readonly Rule[] = [
  {
    ...host,
    id: 'host-out-of-memory',
    match: [
      {
        text: /JavaScript heap out of memory|Array buffer allocation failed|\bENOMEM\b|java\.lang\.OutOfMemoryError|Failed to allocate a \d{1,12} byte allocation|std::bad_alloc|\bERR_OUT_OF_MEMORY\b|\breason["']?[:=] ?["']?oom\b/,
      },
    ],
    title: '{wallet} ran out of memory on the computer or phone',
    causes: [
      'Many accounts or a very long history can need more memory (RAM) than is free. This is not the Ledger device’s storage.',
    ],
    advice:
      'Have the customer close other programs, restart and update {wallet}. If it remains, have them remove unused or very large accounts from the app, and escalate.',
    customer:
      '{wallet} ran out of memory. Please close other programs, restart it and update to the newest version. This does not affect your funds.',
    help: HELP.appCrash,
    example: { name: 'RangeError', message: 'Array buffer allocation failed' },
  },
  {
    ...host,
    id: 'host-resources-exhausted',
    severity: 'warning',
    match: [
      {
        text: /\bE[MN]FILE\b|Too many open files|\bERR_(?:INSUFFICIENT_RESOURCES|NO_BUFFER_SPACE)\b|\bENOBUFS\b/,
      },
    ],
    title: '{wallet} had more files or connections open than the system allows',
    causes: ['Many accounts syncing at once, or a long time without a restart, can use them all up.'],
    advice:
      'Have the customer restart the computer or phone and update {wallet}. If it comes back, escalate with the number of accounts.',
    customer: 'Please restart your computer or phone and update {wallet}. This does not affect your funds.',
    example: { message: 'net::ERR_INSUFFICIENT_RESOURCES' },
  },
  {
    ...host,
    id: 'internal-process-crashed',
    follows: CRASH_CAUSES,
    match: [
      {
        text: /Internal process error \((?:-?\d{1,12}|null)\)|Internal process killed by signal \((?!SIGTERM|SIGINT)/,
      },
    ],
    title: 'The internal process of {wallet} crashed',
    causes: [
      'Older desktop versions sync and talk to the device in a second process. An antivirus, a damaged cache or a missing system library can bring it down.',
    ],
    advice:
      'Have the customer restart the computer, install the newest {wallet} from ledger.com and allow it in their antivirus. If they were sending, they should check the history before they send again.',
    customer:
      'Part of {wallet} crashed. Please restart your computer and install the newest version from ledger.com. If you were sending, check your history first.',
    help: HELP.appCrash,
    example: { message: 'Internal process error (3765269347)' },
  },
  {
    ...host,
    id: 'renderer-crashed',
    // Unconfirmed: how the desktop app words Electron's event when it logs one.
    follows: CRASH_CAUSES,
    match: [
      {
        text: /\brender-process-gone\b(?!.{0,40}(?:clean-exit|\boom\b))|Render(?:er)? process (?:crashed|gone|was terminated)(?!.{0,40}(?:clean-exit|\boom\b))|Webview Process Terminated/i,
      },
    ],
    title: 'A window of {wallet} crashed',
    causes: [
      'The renderer process that draws it ended, leaving a blank screen. Low memory or a graphics driver is the usual reason.',
    ],
    advice:
      'Have the customer close other programs, restart and update {wallet}, and update their graphics driver. If they were sending, they should check the history before they send again.',
    customer:
      'A window of {wallet} crashed. Please restart it and update to the newest version. If you were sending, check your history first.',
    help: HELP.appCrash,
    example: { message: 'Renderer process crashed' },
  },
  {
    ...host,
    id: 'graphics-failed',
    // Unconfirmed: whether Chromium's own lines reach an export; they do appear in pasted terminal output.
    match: [{ text: /GPU process (?:isn't usable|launch failed|exited unexpectedly|(?:has )?crashed)/i }],
    title: 'The graphics (GPU) process of {wallet} failed',
    causes: [
      'The graphics driver is old or does not work with the app, as is common in virtual machines and remote desktops. The window may stay blank or close.',
    ],
    advice:
      'Have the customer update their graphics driver and {wallet}. Starting it with --disable-gpu switches hardware acceleration off, and shows whether that is the cause.',
    customer:
      '{wallet} had trouble with your computer’s graphics. Please update your graphics driver and {wallet}, then restart.',
    help: HELP.appCrash,
    example: { message: "GPU process isn't usable. Goodbye." },
  },
  {
    ...host,
    id: 'system-library-missing',
    match: [
      {
        text: /error while loading shared libraries|cannot open shared object file|AppImages require FUSE|error loading libfuse|Library not loaded: |(?:VCRUNTIME|MSVCP)\d{3}(?:_1)?\.dll (?:was not found|is missing)|The specified module could not be found/i,
      },
    ],
    title: 'A system library that {wallet} needs is missing',
    causes: [
      'On Linux it is often FUSE 2, libusb or libudev; on Windows, the Visual C++ runtime. An antivirus may also have removed one of the app’s own files.',
    ],
    advice:
      'Find the library’s name in the evidence. Have the customer install it from their system’s own source, then reinstall {wallet} from ledger.com.',
    customer:
      'Your computer lacks a component that {wallet} needs. Please install your system’s updates and reinstall {wallet} from ledger.com; we can tell you which component it is.',
    example: { message: 'libusb-1.0.so.0: cannot open shared object file: No such file or directory' },
  },
  {
    ...host,
    id: 'linux-sandbox-unavailable',
    match: [
      {
        text: /SUID sandbox helper binary was found|No usable sandbox!|Running as root without --no-sandbox/,
      },
    ],
    title: 'Linux does not let {wallet} start its sandbox',
    causes: [
      'The system restricts user namespaces, as Ubuntu 24.04 does through AppArmor, or the app was started as root.',
    ],
    advice:
      'Have the customer start the newest {wallet} as a normal user, and allow it user namespaces, on Ubuntu with an AppArmor profile. Switching the sandbox off removes a protection, so do not offer that as the fix.',
    customer:
      'A security setting in Linux stops {wallet} from starting. Please start the newest version as a normal user, and tell us which Linux you use if it still fails.',
    example: { message: 'No usable sandbox! Update your kernel' },
  },
  {
    ...host,
    id: 'install-damaged',
    match: [
      {
        text: /Invalid package .{0,200}\.asar|ENOENT, .{1,200} not found in .{1,200}\.asar|Integrity check failed for asar|is not a valid Win32 application|\bChunkLoadError\b/,
      },
      { text: /Cannot find module '/, weak: true },
    ],
    title: 'Some of the program files of {wallet} are missing or damaged',
    causes: [
      'An update was cut short, an old copy was still running, or an antivirus removed or something changed a file.',
    ],
    advice:
      'Have the customer restart the computer and install {wallet} over the old copy, from ledger.com and nowhere else.',
    customer:
      'Some files of {wallet} are damaged. Please restart your computer and reinstall it from ledger.com. This does not affect your funds.',
    example: { message: "Cannot find module '../dialog'" },
  },
  {
    ...host,
    id: 'operating-system-outdated',
    match: [
      { name: ['OperatingSystemOutdated'] },
      {
        text: /version .GLIBC(?:XX)?_[\d.]{1,10}' not found|which was built for Mac OS X|requires macOS \d{2}/,
      },
    ],
    title: 'The operating system is too old for {wallet}',
    causes: ['The app needs a newer version of Windows, macOS, Linux, iOS or Android than this one.'],
    advice:
      'Have the customer update their operating system, or use {wallet} on a newer computer or phone. Their accounts can be added there with the device.',
    customer:
      'Your system is too old for this version of {wallet}. Please update it, or use a newer computer or phone. This does not affect your funds.',
    help: HELP.operatingSystemOutdated,
    example: { name: 'OperatingSystemOutdated' },
  },
  {
    ...host,
    id: 'app-update-signature-invalid',
    severity: 'warning',
    match: [
      { name: ['UpdateIncorrectSig'] },
      {
        text: /ERR_UPDATER_INVALID_SIGNATURE|is not signed by the application owner|Code signature at URL .{1,300} did not pass validation|Could not get code signature for running application/,
      },
    ],
    title: 'An update of {wallet} failed its signature check and was not installed',
    causes: [
      'The download was damaged, or this version is too old to know Ledger’s current signing key. Tampering is rare, but is what this check is for.',
    ],
    advice:
      'Have the customer download {wallet} afresh from ledger.com on a network that they trust, and not run the rejected file. Ask where their copy came from, and escalate if it happens again.',
    customer:
      'The update could not be verified, so it was not installed. Please download {wallet} from ledger.com only. A real update never asks for your recovery phrase.',
    example: { name: 'UpdateIncorrectSig' },
  },
  {
    ...host,
    id: 'app-update-damaged',
    severity: 'warning',
    match: [
      { name: ['UpdateIncorrectHash'] },
      { text: /\bsha(?:256|512) checksum mismatch|\bERR_CHECKSUM_MISMATCH\b/ },
    ],
    title: 'A downloaded update of {wallet} did not match its checksum',
    causes: [
      'The download was cut short or changed on the way, for example by a proxy or antivirus, so it was not installed.',
    ],
    advice:
      'Have the customer download the update by hand from ledger.com and install it over the old version, on another network if it fails again.',
    customer:
      'The update did not download correctly, so it was not installed. Please download the newest {wallet} from ledger.com.',
    example: { name: 'UpdateIncorrectHash' },
  },
  {
    ...host,
    id: 'app-update-cannot-install',
    severity: 'warning',
    match: [
      {
        text: /Cannot update while running on a read-only volume|APPIMAGE env is not|ERR_UPDATER_OLD_FILE_NOT_FOUND/,
      },
    ],
    title: '{wallet} cannot update itself from where it is running',
    causes: [
      'On a Mac it was started from the disk image or Downloads. On Linux it is not running as Ledger’s AppImage.',
    ],
    advice:
      'Have the customer download the newest version from ledger.com, and on a Mac move it to Applications before opening it.',
    customer:
      'Please download the newest {wallet} from ledger.com. On a Mac, move it to Applications before you open it.',
    example: { message: 'Cannot update while running on a read-only volume' },
  },
  {
    ...host,
    id: 'app-update-unavailable',
    severity: 'warning',
    follows: ['server'],
    match: [
      { name: ['UpdateFetchFileFail'] },
      {
        text: /ERR_UPDATER_(?:CHANNEL_FILE_NOT_FOUND|LATEST_VERSION_NOT_FOUND|INVALID_UPDATE_INFO|ZIP_FILE_NOT_FOUND)|Cannot find channel ".{1,40}" update info|Cannot parse update info from|Cannot download ".{1,300}", status \d{3}/,
      },
    ],
    title: '{wallet} could not fetch its own update',
    causes: [
      'The update server did not return a file, or a VPN, proxy or firewall blocked it. The installed version is unchanged.',
    ],
    advice:
      'Have the customer try later, or download the update by hand from ledger.com and install it over the old version.',
    customer:
      'The update could not be downloaded. Please try later, or get the newest {wallet} from ledger.com.',
    example: { name: 'UpdateFetchFileFail' },
  },
  {
    ...host,
    id: 'app-fault',
    severity: 'warning',
    vague: true,
    follows: ['server', 'hardware', 'software'],
    match: [
      commonName('TypeError', 'ReferenceError', 'RangeError', 'SyntaxError', 'InvalidParameterError'),
      {
        text: /Cannot (?:read|set|destructure) propert(?:y|ies) |(?:undefined|null) is not an object|\bis not (?:a function|iterable|a constructor)\b|Maximum (?:call stack size|update depth) exceeded|Minified React error #|Invariant Violation/,
        weak: true,
      },
    ],
    title: '{wallet} hit a programming error',
    causes: [
      'This is a fault in the app (a bug), not something that the customer did. Unexpected data from a service or in the cache can set it off.',
    ],
    advice:
      'Have the customer update {wallet}, restart it and clear the cache under Settings > Help. If it remains, escalate with this log and what they were doing. If they were sending, they should check the history first.',
    customer:
      '{wallet} ran into a fault of its own. Please update to the newest version and try again. If you were sending, check your history first.',
    example: { name: 'TypeError', message: "Cannot read properties of undefined (reading 'id')" },
  },
];
