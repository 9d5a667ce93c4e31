import { Command, CommanderError, Option } from 'commander';
import { version } from '../package.json' with { type: 'json' };
import type { AddressesOptions } from './addresses.ts';
import { printAnalysis, type AnalyzeOptions } from './analyze.ts';
import type { BatchOptions } from './batch.ts';
import type { CollectOptions } from './collect.ts';
import type { ConvertOptions } from './convert.ts';
import { EXIT } from './exit-codes.ts';
import { currencyOption, gapOption, gatewayOption, wholeNumberUpTo } from './options.ts';
import type { RedactOptions } from './redact.ts';
import { reportOptions } from './report-options.ts';
import { where } from './where.ts';

/** Ledger's gap limit. */
const DEFAULT_COUNT = '20';

// `logside analyze … | head` closes the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('logside')
  .description('Says what went wrong in a Ledger Live or Ledger Wallet log. Offline unless asked.')
  .version(version)
  .showHelpAfterError()
  .exitOverride();

const analyzeCommand = program
  .command('analyze')
  .description('analyse the files as one case')
  .argument('<file...>', 'logs, app.json or server diagnostic files, plain or packed; - reads standard input')
  .addOption(new Option('--json', 'print the case as JSON').conflicts('report'))
  .option('--live', 'check the accounts against their chains, and ask Ledger’s services')
  .addOption(gatewayOption())
  .addOption(gapOption())
  .addOption(currencyOption())
  .option('--pci-ids <file>', 'your own pci.ids, for naming a server’s devices')
  .action(async (paths: string[], options: AnalyzeOptions) => {
    process.exitCode = await printAnalysis(paths, options);
  });
for (const option of reportOptions()) analyzeCommand.addOption(option);

program
  .command('redact')
  .description('make a copy of a log for engineers, with no secrets and with made-up identifiers')
  .argument('<file>', 'a log, plain, gzipped or zipped; - reads standard input')
  .option('-o, --output <file>', 'write to this new file (default: standard output)')
  .option('--keep-user-ids', 'keep user and device ids, and e-mail addresses')
  .option('--keep-home-paths', 'keep the names in home folder paths')
  .option('--keep-addresses', 'keep addresses and public keys')
  .option('--keep-xpubs', 'keep extended public keys')
  .option('--keep-hashes', 'keep transaction and other hashes')
  .action(async (path: string, options: RedactOptions) => {
    process.exitCode = await (await import('./redact.ts')).redact(path, options);
  });

program
  .command('batch')
  .description('group many logs by cause, app version and firmware')
  .argument('<dir>', 'a folder of logs, plain, gzipped or zipped; its subfolders are read too')
  .addOption(new Option('--json', 'print the groups and every file as JSON').conflicts('csv'))
  .option('--csv', 'print the groups as CSV')
  .addOption(
    new Option('--csv-format <format>', 'the decimal sign (default: by your locale)')
      .choices(['point', 'comma'])
      .implies({ csv: true })
      .conflicts('json'),
  )
  .option('--each', 'list each log with its cause; with --csv, in place of the groups')
  .action(async (folder: string, options: BatchOptions) => {
    process.exitCode = await (await import('./batch.ts')).batch(folder, options);
  });

program
  .command('collect')
  .description('collect from a server’s controller over Redfish, and analyse the result')
  .argument('<host>', 'the controller’s name or address')
  .option('--port <n>', 'its HTTPS port (default: 443)', wholeNumberUpTo(65_535))
  .option('--username <name>', 'the account, for a password')
  .addOption(new Option('--auth <type>', 'how to log in').choices(['password', 'token']).default('password'))
  .option('--insecure', 'do not check this controller’s certificate')
  .option('--power-on', 'if the host is off, power it on, and off again afterwards')
  .option('--max-documents <n>', 'stop after this many (default: 10000)', wholeNumberUpTo(100_000))
  .option('--json', 'print the case as JSON')
  .option('-o, --output <zip>', 'save the raw export; only a finished run replaces an earlier file')
  .addHelpText(
    'after',
    '\nThe secret is asked for, unless it is in LOGSIDE_REDFISH_PASSWORD or LOGSIDE_REDFISH_TOKEN.',
  )
  .action(async (host: string, options: CollectOptions) => {
    process.exitCode = await (await import('./collect.ts')).collect(host, options);
  });

program
  .command('convert')
  .description('convert server diagnostic files to Reanimator JSON, each on its own')
  .argument('<file-or-dir...>', 'the files; a folder’s subfolders are read too')
  .requiredOption('-o, --output <zip>', 'write to this new zip')
  .option('--pci-ids <file>', 'your own pci.ids, for naming a server’s devices')
  .action(async (paths: string[], options: ConvertOptions) => {
    process.exitCode = await (await import('./convert.ts')).convert(paths, options);
  });

program
  .command('addresses')
  .description('derive the addresses of accounts')
  .argument('<account-id...>', 'Ledger account ids, or Bitcoin xpub, ypub or zpub keys')
  .option('--count <n>', 'how many receive and change addresses', DEFAULT_COUNT)
  .option('--json', 'print the addresses as JSON')
  .action(async (inputs: string[], options: AddressesOptions) => {
    process.exitCode = await (await import('./addresses.ts')).addresses(inputs, options);
  });

program
  .command('doctor')
  .description('ask every service about a public address, and report which answer as expected')
  .addOption(gatewayOption())
  .option('--json', 'print the results as JSON')
  .action(async (options: { gateway?: string; json?: boolean }) => {
    process.exitCode = await (await import('./live.ts')).doctor(options);
  });

program
  .command('gateway-config')
  .description('print an nginx configuration for a caching gateway to the services')
  .action(async () => {
    process.stdout.write((await import('../core/gateway/nginx.ts')).nginxConfig());
  });

program
  .command('where')
  .description('print the folders of the built extensions, to load in a browser')
  .option('--json', 'print the folders as JSON')
  .action((options: { json?: boolean }) => {
    process.exitCode = where(options);
  });

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage;
});
