// Scores the result of a DuckDB query a chunk at a time, and puts the scores in a table for more SQL.
// Usage: node duckdb.js REQUESTS.csv (after npm install @duckdb/node-api)
import { DuckDBInstance } from '@duckdb/node-api';
import { OutlierDetector } from 'mixsift';

const database = await DuckDBInstance.create(':memory:');
// A connection runs one thing at a time, so the query and the appender get one each.
const [reader, writer] = [await database.connect(), await database.connect()];
await writer.run('CREATE TABLE requests AS FROM read_csv($1)', [process.argv[2]]);
await writer.run('CREATE TABLE scores (id VARCHAR, score DOUBLE, is_outlier BOOLEAN)');

const detector = new OutlierDetector({ numeric: ['ms', 'bytes'], categorical: ['route'], transform: 'log' });
const query = await reader.stream('SELECT id, route, ms, bytes FROM requests ORDER BY time');
const appender = await writer.createAppender('scores');
for await (const chunk of query) {
  // BIGINT comes as bigint, DECIMAL as an object and NULL as null, and the detector takes them all.
  const columns = chunk.getColumnsObject(query.columnNames());
  const { score, isOutlier } = detector.updateBatch(columns);
  for (const [row, id] of columns.id.entries()) {
    appender.appendVarchar(id);
    appender.appendDouble(score[row]);
    appender.appendBoolean(isOutlier[row] === 1);
    appender.endRow();
  }
}
appender.closeSync();

const oddest = await writer.runAndReadAll(`
  SELECT id, route, ms, bytes::DOUBLE AS bytes, round(score, 1) AS score
  FROM requests JOIN scores USING (id) WHERE is_outlier ORDER BY scores.score DESC LIMIT 5`);
console.table(oddest.getRowObjects());
