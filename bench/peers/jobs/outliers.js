import { generate, mixture } from '../../generators.js';
import { auc } from '../../measures.js';
import { readOutlierSet, TEN_SETS } from '../../public-data.js';

// River scores every row 0 until it has seen 250.
const WARM_UP_ROWS = 250;

const speed = {
  about: 'The rows come from three Gaussian clusters.',
  data: (rows, width) => ({
    columns: Object.values(generate(rows, width, mixture([0.6, 0.3, 0.1], width, 3), 1).columns),
  }),
};

const tenSets = (skip) => () =>
  TEN_SETS.map((name) => {
    const { columns, labels } = readOutlierSet(name);
    return { name, tables: [Object.values(columns)], score: ([scores]) => ({ score: auc(scores, labels, skip) }) };
  });

const ours = { id: 'updateBatch', runtime: 'mixsift', name: 'mixsift updateBatch' };

export const online = {
  id: 'online',
  title: 'On-line outliers',
  about: 'Each row is scored and then learned, in one pass. Neither peer has a call for a batch.',
  speed,
  accuracy: {
    measure: 'AUC',
    about: `AUC on the ten outlier sets, after the first ${WARM_UP_ROWS} rows. Our defaults were chosen with these sets in view.`,
    sets: tenSets(WARM_UP_ROWS),
  },
  entrants: [
    { ...ours, use: 'One call on all the columns.' },
    { id: 'update', runtime: 'mixsift', name: 'mixsift update', use: 'One call for each record.', rows: 200_000 },
    {
      id: 'treesScaled',
      runtime: 'python',
      name: 'River HalfSpaceTrees, scaled',
      use: 'Defaults (10 trees), after a `MinMaxScaler`, as its docs advise when the ranges are unknown.',
      rows: 50_000,
    },
    {
      id: 'treesWithLimits',
      runtime: 'python',
      name: 'River HalfSpaceTrees, limits',
      use: "Defaults, told each column's range beforehand, which spares it the scaler.",
      rows: 50_000,
    },
    {
      id: 'exact',
      runtime: 'java',
      name: 'Random Cut Forest',
      use: '`defaultForest` (50 trees of 256 rows) and `getAnomalyScore`.',
      rows: 50_000,
    },
    {
      id: 'approximate',
      runtime: 'java',
      name: 'Random Cut Forest, approximate',
      use: 'The same with `getApproximateAnomalyScore`, which may skip trees.',
      rows: 50_000,
    },
  ],
};

export const batch = {
  id: 'batch',
  title: 'Outliers in batch',
  about: 'A model is fitted to a table, and every row of it is scored.',
  speed,
  accuracy: {
    measure: 'AUC',
    about: 'AUC over all the rows of the ten outlier sets. Our defaults were chosen with these sets in view.',
    sets: tenSets(0),
  },
  entrants: [
    { id: 'wholeTable', runtime: 'mixsift', name: 'mixsift detect', use: 'Every row is judged by all the others.' },
    { ...ours, use: 'One pass, as with `--passes 1`: a row is scored by the rows before it.' },
    {
      id: 'IsolationForest',
      runtime: 'python',
      name: 'scikit-learn IsolationForest',
      use: 'Defaults (100 trees of 256 rows); `fit` and `score_samples` on 32-bit floats.',
    },
    { id: 'ECOD', runtime: 'python', name: 'PyOD ECOD', use: 'Defaults; `fit`, which also scores.' },
    { id: 'HBOS', runtime: 'python', name: 'PyOD HBOS', use: 'Defaults (10 bins a column); `fit`, which also scores.' },
    {
      id: 'isolationForest',
      runtime: 'npm',
      name: 'npm isolation-forest',
      use: 'Defaults (100 trees); `fit` and `scores`. It grows each tree on all the rows.',
      rows: 20_000,
      longestTable: 100_000,
    },
  ],
};
