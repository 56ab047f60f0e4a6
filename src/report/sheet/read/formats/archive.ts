// An office file: a zip of XML parts, which are read as streams.
import { Unzip, UnzipInflate } from 'fflate';
import { decode, Parser } from 'saxen';
import { MOST_UNPACKED_MEGABYTES, SheetError, tooMuch } from '../../limits.js';
import type { Budget } from '../budget.js';

/** Small enough that one step of inflation cannot run far past the cap. */
const PACKED_STEP = 2048;
const PARSED_STEP = 1 << 20;
/** No tag, and no cell's text, is longer. */
const LONGEST_TOKEN = 2 * PARSED_STEP;
const DEEPEST = 200;

/** An attribute, by its name as written. */
export type Attribute = (name: string) => string | undefined;

/** Elements are named without their prefixes. */
export interface Visitor {
  open: (name: string, attribute: Attribute) => void;
  close?: (name: string) => void;
  text?: (text: string) => void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function attributeOf(all: Record<string, string>, name: string): string | undefined {
  if (Object.hasOwn(all, name)) return all[name];
  for (const key in all) if (key.endsWith(name) && localName(key) === name) return all[key];
  return undefined;
}

export class Archive {
  private readonly parts = new Map<string, Uint8Array[]>();

  /** What comes out is counted, since the sizes that an archive declares may be false. */
  constructor(
    bytes: Uint8Array,
    private readonly budget: Budget,
  ) {
    let total = 0;
    const unzip = new Unzip((file) => {
      if (!/\.(xml|rels)$/i.test(file.name)) return;
      budget.spend('steps', 500);
      const chunks: Uint8Array[] = [];
      file.ondata = (error, chunk, isLast): void => {
        if (error) throw error;
        total += chunk.length;
        if (total > MOST_UNPACKED_MEGABYTES * 1024 * 1024)
          throw new SheetError('sheet-unpacks-too-big', { limit: `${MOST_UNPACKED_MEGABYTES}` });
        chunks.push(chunk);
        if (isLast) this.parts.set(file.name.replaceAll('\\', '/').toLowerCase(), chunks);
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += PACKED_STEP)
      unzip.push(bytes.subarray(at, at + PACKED_STEP), at + PACKED_STEP >= bytes.length);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  /** Reads a part, once: its memory is then given back. A missing part is an empty one. */
  walk(path: string, { open, close, text }: Visitor): void {
    const chunks = this.parts.get(path.toLowerCase()) ?? [];
    this.parts.delete(path.toLowerCase());
    let [depth, sinceTag] = [0, 0];
    const parser = new Parser()
      .on('openTag', (name, attributes) => {
        this.budget.spend('steps');
        if (++depth > DEEPEST) throw new SheetError('sheet-unreadable');
        sinceTag = 0;
        open(localName(name), (key) => {
          const value = attributeOf(attributes(), key);
          return value && decode(value);
        });
      })
      .on('closeTag', (name) => {
        depth--;
        close?.(localName(name));
      });
    if (text) parser.on('text', (raw) => text(decode(raw))).on('cdata', text);
    const decoder = new TextDecoder();
    for (let chunk = chunks.shift(); chunk; chunk = chunks.shift()) {
      for (let at = 0; at < chunk.length; at += PARSED_STEP) {
        const piece = decoder.decode(chunk.subarray(at, at + PARSED_STEP), { stream: true });
        if (sinceTag > LONGEST_TOKEN) throw tooMuch();
        sinceTag += piece.length;
        parser.write(piece);
      }
    }
    if (depth > 0) throw new SheetError('sheet-unreadable');
  }
}
