// The command line's grammar. Each command's code is loaded only when it runs.
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { defineBench } from './bench/flags.js';
import { defineChanges } from './changes/flags.js';
import { defineClusters, defineTrack } from './clusters/flags.js';
import { backendFlag } from './flags.js';
import { defineIncidents } from './incidents/flags.js';
import { defineKafka } from './kafka/flags.js';
import { defineOutliers } from './outliers/flags.js';

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

const examples = (...lines: string[]): string => ['\nExamples:', ...lines].join('\n  ');

function defineProgram(): Command {
  const { version } = createRequire(import.meta.url)('../../package.json');
  const program = new Command('mixsift')
    .description('Find outliers, clusters, changes and incidents in tables and streams, with no labels and no tuning.')
    .version(version)
    .exitOverride()
    .addHelpText(
      'after',
      examples(
        'mixsift demo',
        'mixsift outliers orders.csv --top 10',
        'mixsift clusters customers.csv --report clusters.html',
        'mixsift changes sales.csv',
        'mixsift incidents cpu.csv',
        'mixsift track --help',
      ),
    );
  defineOutliers(program.command('outliers')).action(async (file, flags) => {
    await (await import('./outliers/command.js')).outliers(file, flags);
  });
  defineClusters(program.command('clusters')).action(async (file, flags) =>
    (await import('./clusters/command.js')).clusters(file, flags),
  );
  defineTrack(program.command('track')).action(async (file, flags) =>
    (await import('./track/command.js')).track(file, flags),
  );
  defineChanges(program.command('changes')).action(async (file, flags) =>
    (await import('./changes/command.js')).changes(file, flags),
  );
  defineIncidents(program.command('incidents')).action(async (file, flags) =>
    (await import('./incidents/command.js')).incidents(file, flags),
  );
  defineKafka(program.command('kafka')).action(async (flags) => (await import('./kafka/command.js')).kafka(flags));
  program
    .command('demo')
    .description("run the SmartSifter paper's simulation and show what is found")
    .addOption(backendFlag())
    .addHelpText('after', examples('mixsift demo', 'mixsift demo --backend js   the same, without the addon'))
    .action(async (flags) => (await import('./demo.js')).demo(flags));
  program
    .command('info')
    .description('show which backend is in use, and why')
    .addOption(backendFlag())
    .addHelpText(
      'after',
      examples(
        'mixsift info',
        'mixsift info --backend native   fails unless the addon loads: a check for a deployment',
      ),
    )
    .action(async (flags) => (await import('./info.js')).info(flags, version));
  defineBench(program.command('bench')).action(async (file, flags) => (await import('./bench.js')).bench(file, flags));
  program
    .command('build')
    .description('compile the native addon for this machine (needs a C++17 compiler, make and Python)')
    .addHelpText(
      'after',
      examples(
        'npx mixsift build                 after a warning that the addon cannot load',
        'CXX=clang++ npx mixsift build     with another compiler',
      ),
    )
    .action(async () => (await import('./build.js')).build());
  return program;
}

async function exitCodeOf(error: unknown): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
  if (error instanceof (await import('../io/file-error.js')).OutputClosed) return 0;
  const [{ MixsiftError, messageOf }, { note }] = await Promise.all([
    import('../data/errors.js'),
    import('./terminal.js'),
  ]);
  const isRefusal = error instanceof MixsiftError;
  if (isRefusal) note(`error: ${error.message} [${error.code}]`);
  else note(`error: mixsift failed unexpectedly: ${messageOf(error)}. Set MIXSIFT_DEBUG=1 to see where. [INTERNAL]`);
  if (process.env.MIXSIFT_DEBUG) console.error(error);
  return isRefusal && error.code === 'INVALID_OPTION' ? EXIT_USAGE : EXIT_FAILURE;
}

/** Input that is still open must not keep a failed run alive. */
async function fail(error: unknown): Promise<void> {
  const code = await exitCodeOf(error);
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}

/** Exiting, where the default is to die, lets temporary files be removed. */
function exitOnSignals(): void {
  for (const [signal, number] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 })) {
    process.on(signal, () => process.exit(128 + number));
  }
}

export async function main(argv: string[]): Promise<void> {
  // Writes report their own failures.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  process.once('uncaughtException', fail);
  await defineProgram().hook('preAction', exitOnSignals).parseAsync(argv, { from: 'user' }).catch(fail);
}
