// Checks a worker's options, and fills in their defaults. No message here shows a secret.
import { type ConnectionOptions, createSecureContext } from 'node:tls';
import { describe, MixsiftError, messageOf, unexpected } from '../data/errors.js';
import { badOption, isObject, OptionReader } from '../data/options.js';
import { emitWarning, type Warn } from '../data/warnings.js';
import { MODEL_OPTIONS, type OutlierOptions } from '../outliers/options.js';
import type { Security } from './wire/connections.js';

export interface Settings {
  brokers: { host: string; port: number }[];
  security: Security;
  group: string;
  topics: { input: string; output: string; state: string; deadLetter: string };
  onlyOutliers: boolean;
  commitInterval: number;
  sessionTimeout: number;
  retryTimeout: number;
  metrics: { host: string; port: number } | undefined;
  signal: AbortSignal | undefined;
  log(message: string): void;
  warn: Warn;
  /** The detector's options that were given, not yet checked. */
  model: OutlierOptions;
}

// biome-ignore format: one name a line would hide the rest of the file
const KAFKA_OPTIONS = [
  'brokers', 'from', 'to', 'group', 'onlyOutliers', 'stateTopic', 'deadLetterTopic', 'tls', 'sasl', 'commitInterval',
  'sessionTimeout', 'retryTimeout', 'metricsPort', 'metricsHost', 'signal', 'onLog', 'onWarning',
] as const;
const DETECTOR_OPTIONS = [...MODEL_OPTIONS, 'backend', 'threads', 'alertRate', 'missing'] as const;

type Reader = OptionReader<(typeof KAFKA_OPTIONS | typeof DETECTOR_OPTIONS)[number]>;

const MECHANISMS = {
  plain: 'PLAIN',
  'scram-sha-256': 'SCRAM-SHA-256',
  'scram-sha-512': 'SCRAM-SHA-512',
  oauthbearer: 'OAUTHBEARER',
} as const;
const ADDRESS = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?$/i;
const TOPIC_NAME = /^(?!\.\.?$)[\w.-]{1,249}$/;
const DAY_MS = 86_400_000;

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const kindOf = (value: unknown): string => (typeof value === 'string' ? 'a string' : describe(value));

function readBrokers(list: unknown): Settings['brokers'] {
  if (!Array.isArray(list) || list.length === 0) {
    throw unexpected('INVALID_OPTION', 'a list of host:port', 'brokers', kindOf(list));
  }
  return list.map((address) => {
    const [, ipv6, name, port = '9092'] = (typeof address === 'string' && ADDRESS.exec(address)) || [];
    if ((ipv6 ?? name) !== undefined && Number(port) > 0 && Number(port) < 65536) {
      return { host: ipv6 ?? name, port: Number(port) };
    }
    const got = String(address).includes('@') ? 'an address with credentials in it' : describe(address);
    throw unexpected('INVALID_OPTION', 'host:port', 'brokers', got);
  });
}

function readTls(tls: unknown): Security {
  if (tls === undefined || tls === false) return {};
  if (tls === true) return { tls: {} };
  if (!isObject(tls)) throw unexpected('INVALID_OPTION', 'true or an object', 'tls', kindOf(tls));
  try {
    createSecureContext(tls);
  } catch (error) {
    // Node's complaint about a type quotes the value.
    const cause = error instanceof TypeError ? 'one has the wrong type' : messageOf(error);
    throw new MixsiftError('INVALID_OPTION', `the TLS certificates, key or passphrase cannot be used: ${cause}`);
  }
  return { tls: tls as ConnectionOptions };
}

function readSasl(sasl: unknown): Security {
  if (sasl === undefined) return {};
  if (!isObject(sasl)) throw unexpected('INVALID_OPTION', 'an object', 'sasl', kindOf(sasl));
  const names = Object.keys(MECHANISMS) as (keyof typeof MECHANISMS)[];
  const mechanism = new OptionReader(sasl, ['mechanism', 'username', 'password', 'token']).choice('mechanism', names);
  if (mechanism === undefined) throw badOption(names.map(describe).join(' or '), 'mechanism', undefined);
  const stray = (mechanism === 'oauthbearer' ? ['username', 'password'] : ['token']).find(
    (name) => sasl[name] !== undefined,
  );
  if (stray) throw new MixsiftError('INVALID_OPTION', `the SASL mechanism ${mechanism} takes no ${stray}`);
  if (mechanism === 'oauthbearer') {
    const { token } = sasl;
    if (typeof token !== 'function') throw unexpected('INVALID_OPTION', 'a function', 'token', typeof token);
    return { sasl: { mechanism: MECHANISMS[mechanism], token: () => token.call(sasl) } };
  }
  const [username, password] = ['username', 'password'].map((name) => {
    const variable = `MIXSIFT_KAFKA_${name.toUpperCase()}`;
    const value = sasl[name] ?? process.env[variable];
    if (!isText(value)) throw new MixsiftError('INVALID_OPTION', `SASL needs a ${name}; set the variable ${variable}`);
    return value;
  });
  return { sasl: { mechanism: MECHANISMS[mechanism], username, password } };
}

function readTopics(reader: Reader, group: string): Settings['topics'] {
  const seen = new Map<string, string>();
  const topic = (option: 'from' | 'to' | 'stateTopic' | 'deadLetterTopic', otherwise?: string): string => {
    const name = reader.read<string>(option, "a topic's name", isText) ?? otherwise;
    if (name === undefined || !TOPIC_NAME.test(name)) {
      throw badOption("a topic's name, of letters, digits, '.', '_' and '-',", option, name);
    }
    if (seen.has(name))
      throw new MixsiftError('INVALID_OPTION', `${seen.get(name)} and ${option} are both topic ${name}`);
    seen.set(name, option);
    return name;
  };
  const [input, output] = [topic('from'), topic('to')];
  return {
    input,
    output,
    state: topic('stateTopic', `${group}-mixsift-state`),
    deadLetter: topic('deadLetterTopic', `${output}-dead-letter`),
  };
}

function readMetrics(reader: Reader): Settings['metrics'] {
  const port = reader.wholeNumber('metricsPort', 0, 65535);
  const host = reader.read<string>('metricsHost', 'an address', isText);
  if (port === undefined && host !== undefined)
    throw new MixsiftError('INVALID_OPTION', 'metricsHost needs metricsPort');
  return port === undefined ? undefined : { host: host ?? '127.0.0.1', port };
}

export function readSettings(options: unknown): Settings {
  const reader: Reader = new OptionReader(options, [...KAFKA_OPTIONS, ...DETECTOR_OPTIONS]);
  const given = options as Record<string, unknown>;
  const brokers = readBrokers(given.brokers);
  const { group } = given;
  if (!isText(group)) throw badOption('a name', 'group', group);
  return {
    brokers,
    security: { ...readTls(given.tls), ...readSasl(given.sasl) },
    group,
    topics: readTopics(reader, group),
    onlyOutliers: reader.read('onlyOutliers', 'true or false', (value) => typeof value === 'boolean') ?? false,
    commitInterval: reader.wholeNumber('commitInterval', 0, DAY_MS) ?? 100,
    sessionTimeout: reader.wholeNumber('sessionTimeout', 1000, DAY_MS) ?? 30_000,
    retryTimeout: reader.wholeNumber('retryTimeout', 1000, Number.MAX_SAFE_INTEGER) ?? 300_000,
    metrics: readMetrics(reader),
    signal: reader.read('signal', 'an AbortSignal', (value) => value instanceof AbortSignal),
    log: reader.read('onLog', 'a function', isFunction) ?? (() => {}),
    warn: reader.read('onWarning', 'a function', isFunction) ?? emitWarning,
    model: Object.fromEntries(
      DETECTOR_OPTIONS.flatMap((name) => (given[name] === undefined ? [] : [[name, given[name]]])),
    ),
  };
}
