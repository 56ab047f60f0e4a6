import { type Binding, LONGEST, NAMES, withPlaceForNames } from '../report/note/binding.js';
import { type Invocation, UsageError } from './invocation.js';

/** The options of `report`. */
export const NOTE_OPTIONS: Record<string, { type: 'string' | 'boolean' }> = Object.fromEntries([
  ...['title-page', 'contents', 'frame'].map((name) => [name, { type: 'boolean' }]),
  ...NAMES.map((name) => [name, { type: 'string' }]),
]);

export function bindingOf({ w, options }: Invocation): Binding {
  const isOn = (name: string): true | undefined => options[name] === true || undefined;
  const binding: Binding = { titlePage: isOn('title-page'), contents: isOn('contents'), frame: isOn('frame') };
  for (const name of NAMES) {
    const text = `${options[name] ?? ''}`.trim();
    // A forgotten value would take the next option for a name.
    if (text.startsWith('--')) throw new UsageError(w, w.t('cli-unknown-option', { option: `--${name}` }));
    if (text.length > LONGEST[name])
      throw new UsageError(w, w.t('binding-option-too-long', { name, most: `${LONGEST[name]}` }));
    if (text) binding[name] = text;
  }
  return withPlaceForNames(binding);
}
