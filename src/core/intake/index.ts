// A maker's rating table, held to physics and kept as a series.
export { LONGEST_SERIES_NAME, nameFault } from './names.js';
export { type Finding, finding, grouped, isGearmotor, type PrintedRow, type RowPlace } from './rows.js';
export { removeSeries, saveSeries } from './store.js';
export { type SeriesPlan, type Tabulated, tabulate } from './tabulate.js';
