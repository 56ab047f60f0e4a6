// What the text says of a belt or a chain, where the variants have different schemes.
import type { Value, Values } from '../../../core/request/index.js';
import type { Stated } from '../../../core/text/index.js';
import type { Title } from './conditions.js';

const isOfStage = (key: unknown): boolean => `${key}`.startsWith('open');
const only = (values: Values, test: (key: string) => boolean): Values =>
  Object.fromEntries(Object.entries(values).filter(([key]) => test(key)));

/** Parts the general text into what holds for all of these schemes, and the figures of each one's own stages. */
export function partByScheme(title: Title, schemes: Value[]): { common: Stated; own: [Value, Values][] } {
  const { drive } = title.general;
  if (schemes.every((scheme) => scheme === drive.values.scheme)) return { common: drive, own: [] };
  const readings = schemes.map((scheme) => [scheme, title.under(scheme)] as const);
  const all = readings.map(([, stated]) => stated);
  const common = {
    ...drive,
    values: only(drive.values, (key) => !isOfStage(key)),
    errors: [
      ...drive.errors.filter(({ field }) => !isOfStage(field)),
      ...all.flatMap(({ errors }) => errors.filter(({ field }) => isOfStage(field))),
    ],
    unread: all
      .flatMap(({ unread }) => unread)
      .filter((piece) => all.every(({ unread }) => unread.some((one) => one.includes(piece)))),
  };
  const own = readings.map(([scheme, { values }]): [Value, Values] => [scheme, only(values, isOfStage)]);
  return { common, own: own.filter(([, values]) => Object.keys(values).length > 0) };
}
