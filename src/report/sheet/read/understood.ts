// How the tables were understood, in a few lines.

import { echo, echoAll, inputName } from '../../inputs.js';
import { noticeText } from '../../notices.js';
import { LANGUAGES, uncapitalize, type Words, wordsFor } from '../../words.js';
import { cellText, isBlank } from '../limits.js';
import type { Block } from './blocks.js';
import type { Conditions, Title } from './conditions.js';
import { mayBeByDigits } from './digits.js';
import type { Grid } from './grid.js';
import { type Column, isInput, isUnderstood } from './header.js';
import type { Table } from './index.js';
import { few, letters, listed, MOST_NAMED, short, spans } from './lists.js';
import type { Remark } from './scales.js';
import { partByScheme } from './stages.js';
import { firstOnly, idle, kindOf, notCarried } from './unused.js';

export interface Account {
  grid: Grid;
  table: Table;
  block: Block;
  title: Title;
  /** The title's parts, as written, that some row has used. */
  used: Set<string | undefined>;
  remarks: Remark[];
}

interface Sheet {
  grid: Grid;
  blocks: Block[];
  strays: number[];
}

const MOST_DESCRIBED = 4;

/** An input's name, with its heading where that says it another way. */
function meaning(w: Words, column: Column, kind: 'select' | 'drive', isWorded: () => boolean): string[] {
  const {
    keys: [key],
    part,
    isVague,
    stage,
  } = column[kind];
  if (column.isReadApart || (isVague && !column.student && isWorded())) return [short(column.heading)];
  if (!key || !isInput(column) || column.student || isVague) return [];
  const isPair = /^n1 ?\/ ?n2/i.test(column.heading);
  if (isPair) return ['inputSpeed', 'outputSpeed'].map((one) => uncapitalize(inputName(w, one)));
  if (stage) return [short(column.heading)];
  const name = uncapitalize(part ? w.t(`heading-${part.slot}`) : inputName(w, key));
  const isPlain = column.heading.toLowerCase().includes(name.toLowerCase());
  return [isPlain ? name : `${name} (${short(column.heading)})`];
}

function ofConditions(
  w: Words,
  { table, used }: Account,
  conditions: Conditions,
  scope?: string,
  clause = '',
): string[] {
  const kind = kindOf(table);
  const { values, parts, errors, notes, unread } = conditions[kind];
  const isOwn = (key: string): boolean =>
    table.columns.some(
      (column, i) =>
        !column.student && column[kind].keys[0] === key && table.rows.every(({ cells }) => !isBlank(cells[i])),
    );
  const taken = echoAll(
    w,
    Object.fromEntries(Object.entries(values).filter(([key]) => (scope && key === 'scheme') || !isOwn(key))),
  );
  const texts = parts.map(({ text }) => text ?? '');
  const overridden = echoAll(
    w,
    Object.fromEntries(Object.entries(values).filter(([key, value]) => typeof value === 'number' && isOwn(key))),
  );
  // A row's note is its own scope.
  const whole = clause.startsWith(scope?.replace(/…$/, '') ?? '') ? clause : `${scope} ${clause.trim()}`;
  const all = [...taken, ...texts.filter((text) => used.has(text))];
  return [
    ...(all.length > 0
      ? [w.t(scope ? 'batch-scoped' : 'batch-conditions', { scope: scope ?? '', list: all.join(', ') })]
      : []),
    ...listed(w, 'batch-title-unread', [...unread, ...texts.filter((text) => !used.has(text))]),
    ...(overridden.length > 0 ? [w.t('batch-overridden', { list: overridden.join(', ') })] : []),
    ...listed(
      w,
      'batch-title-unread',
      scope && [all, texts, unread, errors, overridden].every(({ length }) => length === 0)
        ? [whole.replace(/[\s,;.]+$/, '')]
        : [],
    ),
    ...[...errors.slice(0, 2), ...notes.filter(({ code }) => code === 'bound-as-value')].map((error) =>
      w.t('batch-title-error', { error: noticeText(w, error) }),
    ),
  ];
}

function ofTable(w: Words, account: Account, isAlone: boolean): string[] {
  const { table, block, title } = account;
  const kind = kindOf(table);
  const lacksScheme = table.rows.every(
    ({ variant: { task, errors } }) => task.kind === 'drive' && errors.length === 0 && !('scheme' in task.values),
  );
  const answered = table.columns.filter(
    ({ student }, i) => student && table.rows.some(({ cells }) => !isBlank(cells[i])),
  );
  const schemes = new Set(table.rows.flatMap(({ variant }) => variant.task.values.scheme ?? []));
  const { common, own } = partByScheme(title, [...schemes]);
  const hasWords = (at: number): boolean => table.rows.some(({ cells }) => /\p{L}/u.test(cellText(cells[at])));
  const list = table.columns.flatMap((column, i) => meaning(w, column, kind, () => hasWords(i))).join('; ');
  const direction = block.isByCode ? 'code' : block.isAcross ? 'across' : 'down';
  const what = w.t('batch-layout', { count: table.rows.length, direction, kind });
  return [
    isAlone ? w.t('batch-table', { what }) : w.t('batch-named-table', { name: table.name, what }),
    list && w.t('batch-columns', { list }),
    ...listed(
      w,
      'batch-answers',
      answered.map(({ heading, ungrouped }) => ungrouped ?? heading),
    ),
    ...ofConditions(w, account, { ...title.general, drive: common }),
    ...own
      .slice(0, MOST_NAMED)
      .map(([scheme, values]) =>
        w.t('batch-scoped', { scope: echo(w, 'scheme', scheme), list: echoAll(w, values).join(', ') }),
      ),
    ...title.scoped
      .slice(0, MOST_NAMED)
      .flatMap(({ scope, text, conditions }) => ofConditions(w, account, conditions, short(scope), text)),
    ...(block.isByCode ? [w.t('batch-by-code')] : []),
    ...(block.isJoined ? [w.t('batch-joined')] : []),
    ...(mayBeByDigits(block) ? [w.t('batch-whole-rows')] : []),
    ...(lacksScheme ? [w.t('batch-no-scheme')] : []),
  ];
}

function ofSheet(w: Words, { grid: { name, hidden, hasAsides }, blocks, strays }: Sheet, isAlone: boolean): string[] {
  if (blocks.every(({ rows }) => rows.length === 0)) return [];
  const unseen = [
    ...(hidden?.isSheet ? [w.t('batch-hidden-sheet')] : []),
    ...(hidden?.rows.length ? [w.t('batch-hidden-rows', { list: spans(hidden.rows) })] : []),
    ...(hidden?.columns.length ? [w.t('batch-hidden-columns', { list: few(hidden.columns.map(letters)) })] : []),
  ];
  return [
    ...(unseen.length > 0 ? [w.t('batch-hidden', { list: unseen.join('; ') })] : []),
    ...(hasAsides ? [w.t('batch-asides')] : []),
    ...(strays.length > 0 ? [w.t('batch-strays', { list: spans(strays) })] : []),
  ].map((line) => (isAlone || !name ? line : w.t('batch-on-sheet', { name: name.slice(0, 40), line })));
}

/** A hand-out's sheet of common conditions lists the defaults, which hold anyway. */
const isHandedOut = ({ lines: [first] }: Grid): boolean =>
  LANGUAGES.some((language) => first?.cells[0] === wordsFor(language).t('variants-assumed'));

/** What went unread in the texts that the reply has no room to describe. */
function undescribed({ table, title: { general, scoped } }: Account, isShown: boolean): string[] {
  const texts = scoped.map(({ conditions }) => conditions);
  return (isShown ? texts.slice(MOST_NAMED) : [general, ...texts]).flatMap((one) => one[kindOf(table)].unread);
}

export function describe(w: Words, accounts: Account[], sheets: Sheet[]): string[] {
  const tables = accounts.map(({ table }) => table);
  const described = accounts.map((account) => ofTable(w, account, accounts.length === 1));
  const shown = described.slice(0, MOST_DESCRIBED);
  const rest = accounts.length - shown.length;
  const unknown = tables.flatMap(({ columns }) =>
    columns.filter((column) => !isUnderstood(column) && !column.isReadApart),
  );
  const empty = sheets.filter(
    ({ grid, blocks }) => grid.lines.length > 0 && !isHandedOut(grid) && blocks.every(({ rows }) => rows.length === 0),
  );
  // A unit that was applied is the first to give way to the rest.
  const remarks = accounts
    .flatMap((account) => account.remarks)
    .sort((a, b) => Number(a.id === 'batch-unit') - Number(b.id === 'batch-unit'))
    .map(({ id, args }) => w.t(id, args));
  const guesses = tables.flatMap(({ rows }) =>
    rows.flatMap(({ variant }) => variant.inferred.filter(({ code }) => code === 'cell-load' || code === 'title-load')),
  );
  for (const guess of [...new Set(guesses)].slice(0, MOST_NAMED)) remarks.push(noticeText(w, guess));
  return [
    // The same columns are named once.
    ...shown.flatMap((lines, i) => lines.filter((line, at) => at !== 1 || (line && line !== shown[i - 1]?.[1]))),
    ...(rest > 0 ? [w.t('batch-more-tables', { count: rest })] : []),
    ...listed(
      w,
      'batch-title-unread',
      accounts.flatMap((account, i) => undescribed(account, i < MOST_DESCRIBED)),
    ),
    ...accounts.flatMap((account, i) => notCarried(w, account, accounts[i - 1])).slice(0, MOST_NAMED),
    ...listed(
      w,
      'batch-scope-unclear',
      accounts.flatMap(({ title }) => title.unclear),
    ),
    ...listed(
      w,
      'batch-unknown',
      unknown.map(({ heading }) => heading || w.t('batch-no-heading')),
    ),
    ...[...new Set(remarks)].slice(0, MOST_NAMED),
    ...listed(w, 'batch-idle', tables.flatMap(idle)),
    ...listed(w, 'batch-first-only', tables.flatMap(firstOnly)),
    ...(accounts.some(({ block }) => block.hasNumbering) ? [w.t('batch-numbering')] : []),
    ...sheets.flatMap((sheet) => ofSheet(w, sheet, sheets.length === 1)).slice(0, MOST_NAMED),
    ...listed(
      w,
      'batch-defaults',
      sheets.flatMap(({ grid }) => (isHandedOut(grid) ? (grid.name ?? []) : [])),
    ),
    ...listed(
      w,
      'batch-skipped',
      empty.map(({ grid }) => grid.name ?? ''),
    ),
  ];
}
