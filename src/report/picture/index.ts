import { type Result, subjectOf } from '../../core/solve/index.js';
import type { Words } from '../words.js';
import { drawLoad } from './load.js';
import { toPng } from './png.js';
import { drawScheme } from './scheme.js';

export type PictureKind = 'scheme' | 'load';

/** A PNG of the kinematic scheme, or of how loaded the size and its neighbours are. None without a subject. */
export function renderPicture(w: Words, result: Result, kind: PictureKind): Buffer | undefined {
  const subject = subjectOf(result);
  return subject && toPng((kind === 'scheme' ? drawScheme : drawLoad)(w, result, subject));
}
