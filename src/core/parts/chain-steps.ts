import { extended } from '../basics/index.js';
import { type Step, Trace } from '../explain/index.js';
import { CENTRE_PITCHES, type ChainDesign, type ChainDuty, type ChainFactors } from './chain-design.js';
import { chainFactors, chainTables } from './chain-tables.js';
import { explainOwn, explainRatio } from './common.js';
import { byRule, cellAt } from './lookup.js';

/** The working of `design`. It differs from `usual` when its sprockets have grown to spare a shaft. */
export function chainSteps(duty: ChainDuty, factors: ChainFactors, design: ChainDesign, usual: ChainDesign): Step[] {
  const trace = new Trace();
  const { sources } = chainTables();
  const method = chainFactors().source;
  const { torque: Tdrv, speed: ndrv, ratio: uReq } = duty;
  const { at, Kdyn, Kinc, Kten, Klub, Kshift, Kch, kf, kPull } = factors;
  const { chain, z1, z2, d1: ds1, v: vch, Ft, tablePressure: pRow, delta: zDelta, links: Lt, a: aCen, Ff, Fv } = design;
  const { pitch: tch, area: Ach, mass: qm, breaking: Qch } = chain;

  if (duty.teeth) explainOwn(trace, 'z1', z1);
  else {
    trace.computed('z1c', 31 - 2 * uReq, '31 - 2 * uReq', { uReq });
    const usualRule = z1 === Math.round(31 - 2 * uReq) ? 'whole' : 'teeth-range';
    trace.read('z1', z1, byRule(method, z1 === usual.z1 ? usualRule : 'spare-shaft'));
  }
  trace.computed('z2c', z1 * uReq, 'z1 * uReq', { z1, uReq });
  trace.read('z2', z2, byRule(method, 'whole'));
  trace.computed('uAct', z2 / z1, 'z2 / z1', { z2, z1 });
  explainRatio(trace, duty, z2 / z1);

  trace.read('Kdyn', Kdyn, extended(method, { row: { load: at.load } }));
  trace.read('Kinc', Kinc, extended(method, { row: { incline: at.incline } }));
  trace.read('Kten', Kten, extended(method, { row: { tensioning: at.tensioning } }));
  trace.read('Klub', Klub, extended(method, { row: { lubrication: at.lubrication } }));
  trace.read('Kshift', Kshift, extended(method, { row: { shifts: at.shifts } }));
  trace.computed('Kch', Kch, 'Kdyn * Kinc * Kten * Klub * Kshift', { Kdyn, Kinc, Kten, Klub, Kshift });

  const column = { pitch: tch };
  const chainCell = extended(sources.chains, { row: { rows: chain.rows }, column });
  trace.read('tch', tch, {
    ...sources.chains,
    row: { rows: chain.rows, rule: chain === usual.chain ? 'least-pitch' : 'spare-shaft' },
  });
  trace.read('Ach', Ach, chainCell);
  trace.read('Qch', Qch, chainCell);
  trace.read('qm', qm, chainCell);
  trace.read('nTop', chain.topSpeed, extended(sources.speed, { column }));
  trace.computed('ds1', ds1, 'tch / sin(180° / z1)', { tch, z1 });
  trace.computed('ds2', design.d2, 'tch / sin(180° / z2)', { tch, z2 });
  trace.computed('vch', vch, 'z1 * tch * ndrv / 60000', { z1, tch, ndrv });
  trace.computed('Ft', Ft, '2000 * Tdrv / ds1', { Tdrv, ds1 });
  trace.computed('pch', design.pressure, 'Ft * Kch / Ach', { Ft, Kch, Ach });
  trace.read('pRow', pRow, cellAt(extended(sources.pressure, { column }), 'speed', chain.pressures, ndrv));
  trace.computed('pLim', design.allowedPressure, 'pRow * (1 + 0.01 * (z1 - 17))', { pRow, z1 });

  const [aw0, Lw] = [duty.centreDistance ?? CENTRE_PITCHES * tch, Lt - (z1 + z2) / 2];
  if (duty.centreDistance) explainOwn(trace, 'aw0', aw0);
  else trace.computed('aw0', aw0, `${CENTRE_PITCHES} * tch`, { tch });
  trace.computed('zDelta', zDelta, '(z2 - z1) / (2 * pi)', { z2, z1 });
  trace.computed('Ltc', design.exactLinks, '2 * aw0 / tch + (z1 + z2) / 2 + pow(zDelta, 2) * tch / aw0', {
    aw0,
    tch,
    z1,
    z2,
    zDelta,
  });
  trace.read('Lt', Lt, byRule(method, 'even'));
  trace.computed('Lw', Lw, 'Lt - (z1 + z2) / 2', { Lt, z1, z2 });
  trace.computed('aCen', aCen, 'tch * (Lw + sqrt(pow(Lw, 2) - 8 * pow(zDelta, 2))) / 4', { tch, Lw, zDelta });

  trace.read('kf', kf, extended(method, { row: { sag: at.sag } }));
  trace.computed('Ff', Ff, '9.81 * kf * qm * aCen / 1000', { kf, qm, aCen });
  trace.computed('Fv', Fv, 'qm * pow(vch, 2)', { qm, vch });
  trace.computed('sch', design.safety, '1000 * Qch / (Ft * Kdyn + Fv + Ff)', { Qch, Ft, Kdyn, Fv, Ff });
  trace.read('sLim', design.leastSafety, cellAt(extended(sources.safety, { column }), 'speed', chain.safeties, ndrv));
  trace.read('kPull', kPull, extended(method, { row: { load: at.load } }));
  trace.computed('Fsh', design.shaftLoad, 'max(Ft + 2 * Ff, kPull * Ft)', { Ft, Ff, kPull });
  return trace.steps;
}
