// `npm run bench` measures everything; `npm run bench -- core startup` only what is named.
import { cpus } from 'node:os';
import { core, drives, note, parsers } from './library.js';
import { latency, memory, startup, throughput } from './service.js';
import { sheets } from './sheets.js';
import { soak } from './soak.js';

const asked = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const [name, measure] of Object.entries({
  throughput,
  startup,
  latency,
  memory,
  core,
  drives,
  parsers,
  note,
  sheets,
  soak,
})) {
  if (asked.length === 0 || asked.includes(name)) await measure();
}
