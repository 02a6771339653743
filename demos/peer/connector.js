import { DuckDBInstance } from '@duckdb/node-api';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';

const CONNECTIONS = 4;

/** Runs Mosaic's SQL on native DuckDB. Every answer is one dummy row, so Mosaic pays for no transfer and no decoding. */
export class Connector {
  /** How many answers came from pre-aggregated tables. */
  rollUps = 0;
  #dummy = tableToIPC(tableFromArrays({ dummy: [0] }));
  #queue = [];

  static async open() {
    const connector = new Connector();
    const database = await DuckDBInstance.create();
    while (connector.#queue.length < CONNECTIONS) connector.#queue.push(await database.connect());
    return connector;
  }

  async query({ type, sql }) {
    await this.#next().run(sql);
    if (type === 'exec') return undefined;
    if (/preagg_/.test(sql)) this.rollUps += 1;
    return this.#dummy;
  }

  async count(table) {
    const result = await this.#next().runAndReadAll(`SELECT count(*)::DOUBLE AS n FROM ${table}`);
    return result.getRowObjects()[0].n;
  }

  #next() {
    this.#queue.push(this.#queue.shift());
    return this.#queue[0];
  }
}
