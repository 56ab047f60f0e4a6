import type { Notice } from '../../core/explain/index.js';
import type { MethodId, Task } from '../../core/request/index.js';
import type { Binding } from '../../report/note/binding.js';
import type { VariantSet } from '../../report/sheet/variants/make.js';
import type { VariantsOrder } from '../../report/sheet/variants/order.js';
import type { Language } from '../../report/words.js';

export type FileOrder = { language: Language } & (
  | { make: 'note'; task: Task; unread: string[]; inferred: Notice[]; binding: Binding }
  | { make: 'scheme' | 'load'; task: Task }
  | { make: 'template' }
);

export interface SheetOrder {
  make: 'key';
  language: Language;
  bytes: Uint8Array;
  method?: MethodId;
  market?: boolean;
}

export type SetOrder = VariantsOrder & { make: 'variants'; language: Language };

export type Order = FileOrder | SheetOrder | SetOrder;

/** A refused order has only the reason, as its summary. */
export interface Product {
  summary: string;
  file?: Uint8Array;
  set?: VariantSet;
}

export type Report = { progress: [done: number, total: number] } | { product: Product } | { failure: Error };
