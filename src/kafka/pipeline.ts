// Sets up a group's topics and model, or checks that a worker may join what is there.
import { MixsiftError } from '../data/errors.js';
import { kernelsFor } from '../kernels/backend.js';
import type { Kernels } from '../kernels/kernels.js';
import { Engine } from '../outliers/engine.js';
import { type ModelOptions, type OutlierOptions, readOptions } from '../outliers/options.js';
import type { Fields } from './json.js';
import { checkReadable, objectsIn } from './readable.js';
import { checkFieldsOccur, sampleTopic } from './sample.js';
import type { Settings } from './settings.js';
import { type Charter, checkInput, checkModel, proposeCharter, readCharter, START_AFRESH } from './state/charter.js';
import { lostState, OUR_NOTE } from './state/resume.js';
import type { Cluster, Topic } from './wire/cluster.js';
import { committedOffsets } from './wire/group.js';
import { type ConfiguredTopic, ensureTopic, type TopicPlan, takingTimesOf, withConfig } from './wire/topics.js';

/** For a worker that was not told all its columns. Only a group's first worker guesses; the others take its choice. */
export interface Guesser {
  ignore: string[];
  /** Takes the latest records of some partitions. */
  guess(samples: Fields[][]): OutlierOptions;
}

export interface ModelPlan {
  /** What must match a stored model. */
  wanted: OutlierOptions;
  adjustable: Pick<ModelOptions, 'alertRate' | 'missing'>;
  kernels: Kernels;
  threads: number | undefined;
  guesser: Guesser | undefined;
}

export interface Pipeline {
  charter: Charter;
  output: ConfiguredTopic;
  state: ConfiguredTopic;
  deadLetter: ConfiguredTopic;
  newEngine(): Engine;
}

/** A wrong address should not take minutes to show. */
const FIRST_CONTACT_MS = 3000;
const STATE_PLAN: TopicPlan = {
  required: { 'cleanup.policy': 'compact' },
  // The segment being written is never compacted, and every restore reads it.
  optional: { 'segment.bytes': 2 ** 24, 'segment.ms': 3_600_000 },
};
const ROOM_FOR_OUR_FIELDS = 2 ** 13;

/** Checks the detector's options. Columns that are named are the whole truth; other options may be left to the state. */
export function planModel(given: OutlierOptions, guesser: Guesser | undefined): ModelPlan {
  const standIn = guesser && { numeric: ['any'], categorical: [], key: undefined, transform: {} };
  const { backend, threads, alertRate, missing, numeric, categorical, key, transform } = readOptions({
    ...given,
    ...standIn,
  });
  const { backend: _backend, threads: _threads, alertRate: _rate, missing: _missing, ...fixed } = given;
  return {
    wanted: guesser ? fixed : { ...fixed, numeric, categorical, key, transform },
    adjustable: { alertRate, missing },
    kernels: kernelsFor(backend),
    threads,
    guesser,
  };
}

function checkCompacted({ name, cleanupPolicy }: ConfiguredTopic): void {
  if (cleanupPolicy === 'compact') return;
  const message = `the state topic ${name} has cleanup.policy=${cleanupPolicy}, under which Kafka would delete models; set it to compact`;
  throw new MixsiftError('KAFKA_ERROR', message);
}

async function chooseModel(
  cluster: Cluster,
  input: Topic,
  { wanted, guesser, kernels }: ModelPlan,
): Promise<ModelOptions> {
  const samples = await sampleTopic(cluster, input);
  const objects = objectsIn(input.name, samples);
  const { numeric = [], categorical = [], key, transform = {} } = wanted;
  const named = [...numeric, ...categorical, key, ...Object.keys(transform), ...(guesser?.ignore ?? [])];
  checkFieldsOccur(input.name, objects.flat(), named);
  const {
    backend: _backend,
    threads: _threads,
    onEvict: _onEvict,
    ...model
  } = readOptions({ ...wanted, ...guesser?.guess(objects) });
  const { schema, options } = new Engine(model, kernels);
  checkReadable(input.name, samples, schema);
  return options;
}

async function findCharter(cluster: Cluster, { topics, group }: Settings, input: Topic): Promise<Charter | undefined> {
  // The offsets come first: if they are ours, their charter was there before them.
  const partitions = Array.from({ length: input.partitions }, (_, partition) => partition);
  const offsets = await committedOffsets(cluster, { group, topic: input.name, partitions, stable: false });
  const scored = [...offsets].find(([, { note }]) => note === OUR_NOTE);
  const state = await cluster.describe(topics.state);
  const charter = state && (await readCharter(cluster, state));
  if (charter === undefined && scored !== undefined) throw lostState(group, topics.state, scored[0], scored[1].offset);
  return charter;
}

export async function openPipeline(cluster: Cluster, settings: Settings, plan: ModelPlan): Promise<Pipeline> {
  const { topics, group, log } = settings;
  const input = await cluster.expect(topics.input, { patienceMs: Math.min(FIRST_CONTACT_MS, settings.retryTimeout) });
  if (input === undefined) throw new MixsiftError('KAFKA_ERROR', `the input topic ${topics.input} does not exist`);

  let charter = await findCharter(cluster, settings, input);
  const model = charter?.model ?? (await chooseModel(cluster, input, plan));
  const state = await ensureTopic(cluster, topics.state, input.partitions, STATE_PLAN, log);
  checkCompacted(state);
  charter ??= await proposeCharter(cluster, state, { group, input, statePartitions: state.partitions, model });
  checkModel(state.name, charter, group, plan.wanted, plan.guesser?.ignore ?? []);
  checkInput(state.name, charter, input);

  const source = await withConfig(cluster, input);
  const size = { 'max.message.bytes': Math.min(source.maxBytes + ROOM_FOR_OUR_FIELDS, 2 ** 31 - 1) };
  const outputPlan = { optional: { ...size, ...takingTimesOf(source) } };
  const options = { ...charter.model, ...plan.adjustable };
  return {
    charter,
    state,
    output: await ensureTopic(cluster, topics.output, input.partitions, outputPlan, log),
    deadLetter: await ensureTopic(cluster, topics.deadLetter, input.partitions, { optional: size }, log),
    newEngine: () => new Engine(options, plan.kernels, plan.threads),
  };
}

/** Returns the input's number of partitions, unless it or the state has changed under a running worker. */
export async function recheck(cluster: Cluster, { charter, state }: Pipeline): Promise<number> {
  const input = await cluster.expect(charter.input.name);
  checkInput(state.name, charter, input);
  if ((await cluster.expect(state.name))?.id !== state.id) {
    throw new MixsiftError('STATE_MISMATCH', `the state topic ${state.name} has been deleted; ${START_AFRESH}`);
  }
  return input.partitions;
}
