import type { Doubt } from '../../core/text/index.js';
import { echo, inputName, valueWithUnit } from '../inputs.js';
import { unmarked } from '../markup.js';
import { uncapitalize, type Words } from '../words.js';

/** A doubt as a sentence, for where it cannot be asked with buttons. */
export function doubtLine(w: Words, { text, options }: Doubt): string {
  const readings = options.map(({ key, value }) =>
    typeof value === 'boolean'
      ? echo(w, key, value)
      : `${uncapitalize(inputName(w, key))} ${valueWithUnit(w, key, value)}`,
  );
  return w.t('card-doubt', { text: unmarked(text), options: readings.join(` ${w.t('card-or')} `) || '…' });
}
