// The motors and splits that a drive was chosen among.
import type { PassedOver, SolvedDrive, Split } from '../../core/drive/index.js';
import type { Derivation } from './derivation.js';
import { phrase, type Span, symbol, type Text } from './text.js';

const MOST_SPLITS = 6;

/** The best split of each motor speed, then the next best of any, in their order of merit. */
function shownOf({ splits, runnerUp }: SolvedDrive): Split[] {
  if (splits.length === 1) return runnerUp ? [...splits, runnerUp] : splits;
  const leads = splits.filter(
    (split) => split === splits.find(({ motor }) => motor.synchronous === split.motor.synchronous),
  );
  const others = splits.filter((split) => !leads.includes(split)).slice(0, MOST_SPLITS - leads.length);
  return splits.filter((split) => leads.includes(split) || others.includes(split));
}

export function writeAlternatives(derivation: Derivation, drive: SolvedDrive): void {
  const { out } = derivation;
  const { w } = out;
  const splits = shownOf(drive);
  if (splits.length + drive.passedOver.length < 2) return;
  const hasOpen = splits.some(({ openRatios }) => openRatios.length > 0);
  const motorCells = ({ motor, totalRatio }: Pick<Split, 'motor' | 'totalRatio'>): Text[] => [
    [motor.name, w.withUnit(w.exact(motor.power), 'kW')].filter(Boolean).join(', '),
    w.exact(motor.speed),
    w.num(totalRatio),
  ];
  const verdict = ({ lost }: Split): string =>
    lost
      ? (w.find(`note-lost-${lost}`) ?? w.t('note-alternatives.lost', { why: w.t(`why-first-${lost}`) }))
      : w.t('note-alternatives.taken');
  // A speed that was not worked out has only a likely motor, which is not named if it is weaker than the one taken.
  const passedCells = (passed: PassedOver): Text[] => {
    const { power, synchronous, speed } = passed.motor;
    const cells = motorCells(passed);
    if (power >= drive.motor.power) return cells;
    return cells.with(0, w.t('note-alternatives.unnamed', { speed: w.exact(synchronous ?? speed) }));
  };
  const rows = [
    ...splits.map((split) => [
      ...motorCells(split),
      split.size,
      w.exact(split.reducerRatio),
      hasOpen ? split.openRatios.map((ratio) => w.num(ratio)).join('; ') : w.num(split.outputSpeed),
      verdict(split),
    ]),
    ...drive.passedOver.map((passed) => [...passedCells(passed), '–', '–', '–', w.t(`note-passed-${passed.why}`)]),
  ];
  const [nm, uT, uN] = [symbol(w, 'nm'), symbol(w, 'uT'), symbol(w, 'uN')];
  const last = symbol(w, hasOpen ? 'uO' : 'n');
  const rest = phrase(w, hasOpen ? 'note-alternatives.open' : 'note-alternatives.speed', { last });
  out.paragraph(phrase(w, 'note-alternatives.lead', { table: out.next('Table'), nm, uT, uN, rest }));
  const inRpm = (name: Span[]): Text => [...name, `, ${w.unit('rpm')}`];
  out.table(
    w.t('note-alternatives'),
    [
      { title: w.t('note-column-motor'), share: 19 },
      { title: inRpm(nm), share: 10.5, centred: true },
      { title: uT, share: 7.5, centred: true },
      { title: w.t('note-column-reducer'), share: 18, centred: true },
      { title: uN, share: 7.5, centred: true },
      { title: hasOpen ? last : inRpm(last), share: hasOpen ? 8 : 10.5, centred: true },
      { title: w.t('note-column-assessment'), share: 29 },
    ],
    rows,
  );
}
