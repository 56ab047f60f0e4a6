import { Coefficients } from '../catalog/index.js';
import type { Method } from '../rating/index.js';

const ofWorms = new Coefficients('ntc/overload');
const ofGears = new Coefficients('gstu-general/overload');

/** A worm unit has its maker's limit on short overloads, which is the stricter, under every method. The books set a market series none. */
export const shortOverload: Method['overload'] = ({ reducer }) => {
  if (reducer.series.market) return undefined;
  const table = reducer.series.type === 'worm' ? ofWorms : ofGears;
  return { value: table.read({ overload: 'short' }), source: table.source() };
};
