import { type Command, Option } from 'commander';
import { backendFlag, columnList, number, threadsFlag } from '../flags.js';
import { addModelFlags, type ColumnFlags, type ModelFlags } from '../outliers/flags.js';

export interface TlsFlags {
  tls?: boolean | undefined;
  tlsCa?: string | undefined;
  tlsCert?: string | undefined;
  tlsKey?: string | undefined;
}

/** The flags that are not listed here are the library's options of the same name. */
export interface KafkaFlags extends ModelFlags, ColumnFlags, TlsFlags {
  from: string;
  sasl?: string;
  saslTokenFile?: string;
}

const EXAMPLES = `
Start more copies with the same --group to go faster. Read the output with isolation.level=read_committed.

Environment:
  MIXSIFT_KAFKA_USERNAME, MIXSIFT_KAFKA_PASSWORD  for --sasl plain or scram
  MIXSIFT_KAFKA_KEY_PASSPHRASE                    for an encrypted --tls-key

Examples:
  mixsift kafka --brokers localhost:9092 --from requests --to scored --group sift --columns ms,bytes
  mixsift kafka --brokers a:9093,b:9093 --tls --sasl scram-sha-512 --from requests --to alerts --group alerts \\
    --columns ms,bytes --log bytes --key host --only-outliers --metrics-port 9464`;

export function defineKafka(command: Command): Command {
  command
    .description('score the JSON records of a Kafka topic into another topic, exactly once')
    .optionsGroup('Topics:')
    .requiredOption('--brokers <host:port,…>', "some of the cluster's brokers", columnList)
    .requiredOption('--from <topic>', 'the topic to read')
    .requiredOption('--to <topic>', 'the topic to write, with score, p_value and is_outlier added')
    .requiredOption('--group <name>', 'workers with the same group share the partitions')
    .option('--state-topic <topic>', 'where the models are kept (default: GROUP-mixsift-state)')
    .option('--dead-letter-topic <topic>', 'where unreadable records go (default: TO-dead-letter)')
    .optionsGroup("Columns (a record's top-level fields; guessed once for the group unless you name them):")
    .option('--columns <a,b>', 'exactly these features, numeric unless also in --categorical', columnList)
    .option('--ignore <a,b>', 'columns to leave out', columnList)
    .option('--log <a,b>', 'take ln(x + 0.1) of these: for sizes, counts and money', columnList)
    .option('--categorical <a,b>', 'features that are categories', columnList)
    .option('--key <column>', 'keep an independent model for each value of this column')
    .optionsGroup('Output:')
    .option('--only-outliers', 'write just the outliers, each with its reason')
    .option('--alert-rate <p>', 'flag records whose p-value is below this (default: 0.001)', number)
    .option('--missing <policy>', 'marginal (the default) scores around absent fields; error rejects the record')
    .optionsGroup('Security:')
    .option('--tls', 'connect with TLS; each flag below implies it')
    .option('--tls-ca <file>', 'trust the authorities in this PEM file')
    .option('--tls-cert <file>', "this worker's certificate, as PEM")
    .option('--tls-key <file>', 'its private key, as PEM')
    .addOption(
      new Option('--sasl <mechanism>', 'log in').choices(['plain', 'scram-sha-256', 'scram-sha-512', 'oauthbearer']),
    )
    .option('--sasl-token-file <file>', 'for oauthbearer: holds the token, and is read again for each connection')
    .optionsGroup('Running:')
    .option('--metrics-port <port>', 'serve /metrics for Prometheus, and /health', number)
    .option('--metrics-host <address>', 'serve them here (default: 127.0.0.1)')
    .option(
      '--commit-interval <ms>',
      "the least time between a partition's commits, unless behind (default: 100)",
      number,
    )
    .option('--session-timeout <ms>', 'how long a silent worker keeps its partitions (default: 30000)', number)
    .option('--retry-timeout <ms>', 'how long to wait out an outage before exiting (default: 300000)', number);
  return addModelFlags(command)
    .optionsGroup('Options:')
    .addOption(threadsFlag())
    .addOption(backendFlag())
    .addHelpText('after', EXAMPLES);
}
