import { DatabaseSync } from '@photostructure/sqlite';

/** As another program would read the file. */
export function query(path, sql) {
  const database = new DatabaseSync(path, { readOnly: true });
  try {
    return database.prepare(sql).all().map(Object.values);
  } finally {
    database.close();
  }
}
