// Figures for Prometheus. Every label comes from a fixed list, so none can hold a user's text.
import { createServer, type Server } from 'node:http';
import type { Transformer } from 'grammy';
import type { Update } from 'grammy/types';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { ALLOWED_UPDATES } from './bot.js';
import type { Store } from './storage/store.js';
import type { Health } from './transport/health.js';
import { HEALTH_PATHS, listenOn } from './transport/webhook.js';

export class Meter {
  private readonly registry = new Registry();
  private readonly registers = [this.registry];
  private readonly updates = this.counter('updates_total', 'Updates handled', ['kind']);
  private readonly errors = this.counter('api_errors_total', 'Calls that Telegram refused or did not answer', [
    'method',
    'code',
  ]);
  private readonly texts = this.counter('messages_read_total', 'Typed requests, answers and changes');
  private readonly unread = this.counter('messages_unread_total', 'Those of them with something not understood');
  private readonly latency = new Histogram({
    name: 'reduktor_update_latency_seconds',
    help: 'From an update’s turn in its lane to its commit, replies included',
    buckets: [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60, 600],
    registers: this.registers,
  });

  constructor(store: Store) {
    collectDefaultMetrics({ register: this.registry });
    this.gauge('queue_updates', 'Updates stored and not yet answered', () => store.backlog().catch(() => Number.NaN));
    this.gauge(
      'messages_unread_ratio',
      'The share of typed messages with something not understood, since the start',
      async () => {
        const [unread, all] = await Promise.all([this.unread.get(), this.texts.get()]);
        return (unread.values[0]?.value ?? 0) / (all.values[0]?.value || 1);
      },
    );
  }

  private counter(name: string, help: string, labelNames: string[] = []): Counter {
    return new Counter({ name: `reduktor_${name}`, help, labelNames, registers: this.registers });
  }

  private gauge(name: string, help: string, measure: () => Promise<number>): void {
    const gauge = new Gauge({
      name: `reduktor_${name}`,
      help,
      registers: this.registers,
      collect: async (): Promise<void> => gauge.set(await measure()),
    });
  }

  update(update: Update, seconds: number): void {
    this.updates.inc({ kind: ALLOWED_UPDATES.find((kind) => kind in update) ?? 'other' });
    this.latency.observe(seconds);
  }

  read(hasUnread: boolean): void {
    this.texts.inc();
    if (hasUnread) this.unread.inc();
  }

  /** Counts every failed try of a call. */
  readonly calls: Transformer = async (call, method, payload, signal) => {
    try {
      const response = await call(method, payload, signal);
      if (!response.ok) this.errors.inc({ method, code: response.error_code });
      return response;
    } catch (error) {
      this.errors.inc({ method, code: 'network' });
      throw error;
    }
  };

  /** Serves `/metrics`, and the health route, which a polling bot has nowhere else. */
  listen(health: Health, host: string, port: number): Promise<Server> {
    const server = createServer(async ({ url = '' }, response) => {
      const [route = ''] = url.split('?');
      if (route === '/metrics')
        response.writeHead(200, { 'content-type': this.registry.contentType }).end(await this.registry.metrics());
      else response.writeHead(!HEALTH_PATHS.includes(route) ? 404 : (await health.isWell()) ? 200 : 503).end();
    });
    return listenOn(server, host, port, 'METRICS_HOST and METRICS_PORT');
  }
}
