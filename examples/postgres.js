// Scores a PostgreSQL table through a cursor, and writes the verdicts back in one transaction.
// Usage: node postgres.js (after npm install pg pg-cursor). PGHOST, PGUSER and the like say where the server is.
// It expects requests (id, time, route, ms, bytes), and replaces the rows of verdicts.
import { OutlierDetector } from 'mixsift';
import pg from 'pg';
import Cursor from 'pg-cursor';

const BATCH_ROWS = 2000;

// A connection runs one thing at a time, so the cursor and the inserts get one each.
const [reader, writer] = [new pg.Client(), new pg.Client()];
try {
  await Promise.all([reader.connect(), writer.connect()]);
  await writer.query('BEGIN');
  await writer.query('CREATE TABLE IF NOT EXISTS verdicts (id text PRIMARY KEY, score float8, is_outlier boolean)');
  await writer.query('DELETE FROM verdicts');

  // pg gives NUMERIC and BIGINT as text, which needs no converting. Without these names, the columns are guessed.
  const detector = new OutlierDetector({ numeric: ['ms', 'bytes'], categorical: ['route'], transform: 'log' });
  const cursor = reader.query(new Cursor('SELECT * FROM requests ORDER BY time'));
  let outliers = 0;
  for (let rows = await cursor.read(BATCH_ROWS); rows.length > 0; rows = await cursor.read(BATCH_ROWS)) {
    const { score, isOutlier } = detector.updateBatch(rows);
    // pg would send a typed array as bytes.
    const columns = [rows.map(({ id }) => id), [...score], [...isOutlier]];
    await writer.query('INSERT INTO verdicts SELECT * FROM unnest($1::text[], $2::float8[], $3::boolean[])', columns);
    outliers += isOutlier.reduce((sum, flag) => sum + flag, 0);
  }
  await writer.query('COMMIT');
  console.log(`${outliers} outliers in ${detector.stats.rows} rows`);
} finally {
  // Without the COMMIT, this leaves the verdicts as they were.
  await Promise.all([reader.end(), writer.end()]);
}
