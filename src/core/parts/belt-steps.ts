import { extended, powerOf } from '../basics/index.js';
import { type Cell, type Step, Trace } from '../explain/index.js';
import { DEFAULTS } from '../request/index.js';
import { type BeltDesign, type BeltDuty, beltService, lengthAt, SLIP } from './belt-design.js';
import { beltFactors, beltTables } from './belt-tables.js';
import { explainOwn, explainRatio, shiftsOf } from './common.js';
import { byRule, type Curve, cellAt } from './lookup.js';

function powerCell({ section, d1, v }: BeltDesign): Cell {
  const pulleys: Curve = section.powers.map((row) => [row.d1, 0]);
  const byPulley = cellAt(
    extended(beltTables().sources.power, { row: { section: section.name } }),
    'pulley',
    pulleys,
    d1,
  );
  const speeds = section.powers.findLast((row) => row.d1 <= d1)?.curve ?? [];
  const cell = cellAt(byPulley, 'beltSpeed', speeds, v);
  return v < (speeds[0]?.[0] ?? 0) ? extended(cell, { column: { rule: 'by-speed' } }) : cell;
}

/** The working of `design`. `isEnlarged`: its pulleys have grown to spare a shaft. */
export function beltSteps(duty: BeltDuty, design: BeltDesign, isEnlarged: boolean): Step[] {
  const trace = new Trace();
  const { sources } = beltTables();
  const factors = beltFactors();
  const { torque: Tdrv, speed: ndrv, ratio: uReq, load = DEFAULTS.load } = duty;
  const { section, d1: dp1, d2: dp2, v: vb, length: Lb, a: aCen, wrap, P0, Cwrap, CL, Cu, Cz, count: zb, F0 } = design;
  const { Kdyn, Kadd } = beltService(duty);
  const [Pdrv, Kb, slip, qm] = [powerOf(Tdrv, ndrv), Kdyn + Kadd, SLIP, section.mass];
  const row = { section: section.name };

  trace.computed('Pdrv', Pdrv, 'Tdrv * ndrv / 9550', { Tdrv, ndrv });
  const rule = isEnlarged ? 'spare-shaft' : 'least-pulley';
  if (duty.pulley) explainOwn(trace, 'dp1', dp1);
  else trace.read('dp1', dp1, extended(sources.power, { row: { ...row, rule } }));
  trace.computed('dp2c', uReq * dp1 * (1 - slip), 'uReq * dp1 * (1 - slip)', { uReq, dp1, slip });
  trace.read('dp2', dp2, byRule({ book: 'course-values' }, design.isR40 ? 'R40' : 'R20'));
  trace.computed('uAct', design.ratio, 'dp2 / (dp1 * (1 - slip))', { dp2, dp1, slip });
  explainRatio(trace, duty, design.ratio);
  trace.computed('vb', vb, 'pi * dp1 * ndrv / 60000', { dp1, ndrv });

  const [aw0, Lfree] = [duty.centreDistance ?? dp1 + dp2, Lb - (Math.PI * (dp1 + dp2)) / 2];
  if (duty.centreDistance) explainOwn(trace, 'aw0', aw0);
  else trace.computed('aw0', aw0, 'dp1 + dp2', { dp1, dp2 });
  trace.computed('Lbc', lengthAt(aw0, dp1, dp2), '2 * aw0 + pi * (dp1 + dp2) / 2 + pow((dp2 - dp1), 2) / (4 * aw0)', {
    aw0,
    dp1,
    dp2,
  });
  trace.read('Lb', Lb, extended(sources.sections, { row: { ...row, rule: 'length' } }));
  trace.computed('Lfree', Lfree, 'Lb - pi * (dp1 + dp2) / 2', { Lb, dp1, dp2 });
  trace.computed('aCen', aCen, '(Lfree + sqrt(pow(Lfree, 2) - 2 * pow((dp2 - dp1), 2))) / 4', { Lfree, dp2, dp1 });
  trace.computed('wrap', wrap, '180° - 57° * (dp2 - dp1) / aCen', { dp2, dp1, aCen });

  trace.read('Kdyn', Kdyn, extended(factors.source, { row: { load } }));
  trace.read('Kadd', Kadd, extended(factors.source, { row: { shifts: shiftsOf(duty.hoursPerDay) } }));
  trace.computed('Kb', Kb, 'Kdyn + Kadd', { Kdyn, Kadd });
  trace.read('P0', P0, powerCell(design));
  trace.read('Lb0', section.L0, extended(sources.power, { row }));
  trace.read('Cwrap', Cwrap, cellAt(factors.source, 'wrap', factors.curve('angle'), wrap));
  trace.read('CL', CL, cellAt(factors.source, 'lengthShare', factors.curve('length'), Lb / section.L0));
  trace.read('Cu', Cu, cellAt(factors.source, 'ratio', factors.curve('ratio'), design.ratio));
  trace.read('Cz', Cz, extended(factors.source, { row: { belts: zb } }));
  trace.computed('zbc', design.exactCount, 'Pdrv * Kb / (P0 * Cwrap * CL * Cu * Cz)', {
    Pdrv,
    Kb,
    P0,
    Cwrap,
    CL,
    Cu,
    Cz,
  });
  trace.read('zb', zb, byRule({ book: 'course-values' }, 'up'));

  trace.read('qm', qm, extended(sources.sections, { row }));
  trace.computed('F0', F0, '780 * Pdrv * Kb / (vb * Cwrap * zb) + qm * pow(vb, 2)', { Pdrv, Kb, vb, Cwrap, zb, qm });
  trace.computed('Fsh', design.shaftLoad, '2 * F0 * zb * sin(wrap / 2)', { F0, zb, wrap });
  return trace.steps;
}
