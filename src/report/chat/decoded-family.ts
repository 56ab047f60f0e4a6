// The name of a unit that the catalogue does not rate, field by field.

import { torqueOf } from '../../core/basics/index.js';
import { type FamilyName, withComma } from '../../core/designation/index.js';
import type { Notice } from '../../core/explain/index.js';
import { valueText } from '../inputs.js';
import { bold, mono, paragraphs, unmarked } from '../markup.js';
import { noticeLine } from '../notices.js';
import { capitalize, type Words } from '../words.js';

/** The name with its figures, as it would be typed. */
const fullName = ({ name, ratio, outputSpeed, motorPower }: FamilyName): string =>
  [name, ...[ratio, outputSpeed, motorPower].flatMap((figure) => (figure ? [withComma(figure)] : []))].join('-');

export function renderFamily(w: Words, unit: FamilyName, notes: Notice[]): string {
  const { letters, size, gauge, layout, shaft, ratio, outputSpeed, motorPower, codes } = unit;
  const field = (code: string | number | undefined, id: string): string | undefined =>
    code === undefined ? code : `${mono(typeof code === 'number' ? w.exact(code) : unmarked(code))} — ${w.t(id)}`;
  const build = [layout && valueText(w, 'layout', layout), shaft && w.t(`family-shaft-${shaft}`)].filter(Boolean);
  const torque = outputSpeed &&
    motorPower && {
      power: w.exact(motorPower),
      speed: w.exact(outputSpeed),
      torque: w.num(torqueOf(motorPower, outputSpeed)),
    };
  return paragraphs(
    [
      bold(unit.name),
      field(letters.replace('/', ''), `family-${unit.kind}`),
      field(size, gauge === 'centre' ? 'decode-centre' : `family-gauge-${gauge}`),
      field(unit.motorCode, 'family-motor-code'),
      field(ratio, 'decode-ratio'),
      field(outputSpeed, 'decode-speed'),
      field(motorPower, 'decode-motor-kilowatts'),
      field(codes, 'family-codes'),
    ],
    [build.length > 0 && `${capitalize(build.join(', '))}.`, torque ? w.t('family-most-torque', torque) : undefined],
    notes.filter(({ code }) => code !== 'not-rated').map((note) => noticeLine(w, note)),
    [w.t('family-not-rated'), mono(w.t('family-replace', { name: fullName(unit) }))],
  );
}
