// What the judges of a student's parts share.
import type { StagePart } from '../drive/index.js';
import type { ChainDuty, CouplingDuty } from '../parts/index.js';
import type { Remark } from './types.js';

/** A part is oversized if it bears this many times its load, and a smaller one will do. */
export const TOO_STRONG = 4;
/** Pitches are written to a tenth of a millimetre at least. */
export const PITCH_TOLERANCE = 0.08;

export type Fault = Omit<Remark, 'step' | 'figure' | 'given'>;
/** `sized` is the part that the program has in this place of the student's drive. With no split in the work, the ratio is the key's. */
type Duty = ChainDuty & Pick<CouplingDuty, 'style'> & { sized?: StagePart; isOwnRatio: boolean };
export type Judge = (text: string, duty: Duty, numbers: (figure: string) => number | undefined) => Fault | undefined;

export const firstNumber = (text: string): number => Number(/\d+(?:[.,]\d+)?/.exec(text)?.[0].replace(',', '.'));
/** «Цепь ПР-25,4-60 ГОСТ 13568» as «ПР-25,4-60». */
export const codeOfPart = (part: StagePart | undefined): string | undefined => part?.designation.split(' ')[1];

/** A part may fail only for the wheel that it runs on, so the remark names both. */
export const onWheel = (symbol: 'z1' | 'd1', own?: number, better?: number): Pick<Fault, 'wheel'> =>
  own && better && own !== better ? { wheel: { symbol, own, better } } : {};
