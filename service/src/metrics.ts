import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Db } from './database/database.js';
import { countsByStatus } from './diagnoses/reading.js';

export interface Metrics {
  registry: Registry;
  diagnosisSeconds: Histogram<'status'>;
  requestSeconds: Histogram<'route' | 'status'>;
  refusedConnections: Counter<'reason'>;
  browserStarts: Counter;
}

export function createMetrics(db: Db): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  new Gauge({
    name: 'curbcut_diagnoses',
    help: 'The stored diagnoses of all processes',
    labelNames: ['status'],
    registers,
    async collect() {
      for (const [status, count] of Object.entries(await countsByStatus(db))) this.set({ status }, count);
    },
  });
  return {
    registry,
    diagnosisSeconds: new Histogram({
      name: 'curbcut_diagnosis_seconds',
      help: 'The time that a diagnosis took',
      labelNames: ['status'],
      buckets: [1, 3, 10, 30, 100, 300, 1000],
      registers,
    }),
    requestSeconds: new Histogram({
      name: 'curbcut_request_seconds',
      help: 'The time that an answer took',
      labelNames: ['route', 'status'],
      registers,
    }),
    refusedConnections: new Counter({
      name: 'curbcut_refused_connections_total',
      help: 'The connections that the guard refused',
      labelNames: ['reason'],
      registers,
    }),
    browserStarts: new Counter({
      name: 'curbcut_browser_starts_total',
      help: 'The browsers that were started',
      registers,
    }),
  };
}
