import type { Database, Statement } from "better-sqlite3";

/** A table in SQLite that keeps each value as JSON, under its id. */
export class Table<Row extends { id: string }> {
  private readonly select: Statement<[string], string>;
  private readonly upsert: Statement<[string, string]>;

  constructor(
    private readonly database: Database,
    readonly name: string,
  ) {
    database.exec(`CREATE TABLE IF NOT EXISTS ${name} (id TEXT PRIMARY KEY, json TEXT NOT NULL)`);
    this.select = database.prepare<[string], string>(`SELECT json FROM ${name} WHERE id = ?`).pluck();
    this.upsert = database.prepare(`INSERT OR REPLACE INTO ${name} VALUES (?, ?)`);
  }

  find(id: string): Row | undefined {
    const json = this.select.get(id);
    return json === undefined ? undefined : JSON.parse(json);
  }

  save(row: Row): void {
    this.upsert.run(row.id, JSON.stringify(row));
  }

  /** No other process can write while `work` runs, so no change is lost between reading and saving. */
  inTransaction<Result>(work: () => Result): Result {
    return this.database.transaction(work).immediate();
  }
}
