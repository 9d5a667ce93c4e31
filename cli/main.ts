import { Command, CommanderError, Option } from 'commander';
import { version } from '../package.json' with { type: 'json' };
import { analyze, REPORTS, type AnalyzeOptions } from './analyze.ts';
import { EXIT } from './exit-codes.ts';

// `logside analyze … | head` closes the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('logside')
  .description('Says what went wrong in a Ledger Live or Ledger Wallet log. Works offline.')
  .version(version)
  .showHelpAfterError()
  .exitOverride();

program
  .command('analyze')
  .description('analyse the files as one case')
  .argument('<file...>', 'logs or app.json files, plain, gzipped or zipped; - reads standard input')
  .addOption(new Option('--json', 'print the case as JSON').conflicts('report'))
  .addOption(new Option('--report <name>', 'print a report').choices(Object.keys(REPORTS)))
  .action(async (paths: string[], options: AnalyzeOptions) => {
    process.exitCode = await analyze(paths, options);
  });

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage;
}
