import { type Decoded, decodeDesignation } from './decode.js';
import { findDesignation } from './find.js';

/** Decodes a name that may follow other words, such as its maker's. Those words are named as unread. */
export function decodeWithin(text: string): Decoded {
  const whole = decodeDesignation(text);
  const place = whole.notes[0]?.code === 'unknown-designation' ? findDesignation(text) : undefined;
  if (!place?.start) return whole;
  const unit = decodeDesignation(text.slice(place.start));
  return {
    ...unit,
    notes: [...unit.notes, { code: 'unread-part', text: text.slice(0, place.start).trim().slice(0, 60) }],
  };
}
