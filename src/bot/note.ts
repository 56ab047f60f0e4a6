import { subjectOf } from '../core/solve/index.js';
import { unitName } from '../report/inputs.js';
import { paragraphs } from '../report/markup.js';
import { button } from './callbacks.js';
import type { Opened } from './cards.js';
import type { BotContext } from './context.js';
import { sendCached } from './files.js';
import { send } from './replies.js';

/** Sends a calculation's note, bound as the sender likes it. */
export async function sendNote(ctx: BotContext, { id, calculation, result }: Opened): Promise<void> {
  const { w } = ctx;
  const { task, unread, inferred } = calculation;
  const subject = subjectOf(result);
  if (!subject) return void (await send(ctx, w.t('card-none')));
  const { binding = {} } = ctx.settings;
  const name = `${w.t('report-file')} ${subject.size.replace(/[\\/:*?"<>|]/g, '-')}.docx`;
  const caption = paragraphs(
    w.t('report-caption', { name: unitName(w, subject) }),
    binding.contents && w.t('binding-update'),
  );
  const keyboard = [[button(w.t('binding-button'), 'binding', '', id, 'open')]];
  // The title page has the year on it.
  const content = [task, unread, inferred, binding, new Date().getFullYear()];
  await sendCached(ctx, { as: 'document', name, caption, keyboard, start: `report_${id}` }, content, () =>
    ctx.deps.workshop.file({ make: 'note', language: w.language, task, unread, inferred, binding }),
  );
}
