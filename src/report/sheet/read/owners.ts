// A service factor or a ratio may be the instructor's condition or the student's answer. The table shows whose it is.
import { hasBothSpeeds, isNoAnswer, UNKNOWN_FIGURE } from '../../../core/grading/index.js';
import { type CellValue, cellText, isBlank } from '../limits.js';
import type { Column } from './header.js';
import type { Row } from './index.js';
import { namesDemand } from './phrases.js';
import type { Remark } from './scales.js';
import { figureIn, keyOf, markStudents, namesStudents } from './students.js';
import type { Variant } from './variant.js';

/** Why a column is the variant's; or that it is the students'. `batch-owner` words it. */
type Owner = 'heading' | 'twice' | 'amid' | 'alone' | 'filled' | 'student';

const NO_CONDITION = /^(|who|ratio|minServiceFactor|factors\..*)$/;
const AS_MARGIN = { keys: ['minServiceFactor'], scale: 1, hasUnit: true };

const isAnswered = (cell: CellValue | undefined): boolean => !isNoAnswer(cellText(cell));

function ownerOf(columns: Column[], rows: CellValue[][], at: number): Owner {
  const answers = columns.flatMap(({ student }, i) =>
    student && !student.startsWith(UNKNOWN_FIGURE) && i !== at ? [i] : [],
  );
  const [first = at] = answers;
  if (columns.slice(at + 1, first).some((column) => !NO_CONDITION.test(keyOf(column)))) return 'amid';
  const isFull = rows.every((row) => isAnswered(row[at]));
  if (answers.length === 0) return isFull || !columns.some(namesStudents) ? 'alone' : 'student';
  return isFull && rows.some((row) => !answers.some((i) => isAnswered(row[i]))) ? 'filled' : 'student';
}

const remarkOn = ({ heading }: Column, owner: Owner): Remark => ({
  id: 'batch-owner',
  args: { column: heading.slice(0, 40), owner },
});

/** Undefined for any other column, and for «Kэ» or «Сервис-фактор (ответ)», which are always answers. */
function factorOwner(columns: Column[], rows: CellValue[][], at: number): Owner | undefined {
  const column = columns[at];
  if (!column || (column.student ?? keyOf(column)) !== 'serviceFactor') return undefined;
  const named = figureIn(column);
  if (named?.isOwn) return undefined;
  if (column.isGiven || namesDemand(column.heading)) return 'heading';
  if (named && !named.isShared) return undefined;
  const rival = columns.findLastIndex(({ student }) => student === 'serviceFactor');
  const hasOwn = columns.some((one) => {
    const other = figureIn(one);
    return other?.figure === 'serviceFactor' && (other.isOwn || !other.isShared);
  });
  return hasOwn || rival > at ? 'twice' : ownerOf(columns, rows, at);
}

/** The columns with the students' marked, and what must be said of a service factor in words. */
export function settleOwners(
  read: Column[],
  rows: CellValue[][],
  titled: () => string[] = () => [],
): { columns: Column[]; remarks: Remark[] } {
  const marked = (columns: Column[]): Column[] => {
    const copies = columns.map((column) => ({ ...column }));
    markStudents(copies, rows, titled);
    return copies;
  };
  const trial = marked(read);
  const owners = trial.map((_, at) => factorOwner(trial, rows, at));
  // What stands beside a condition is no answer for that, so the rest are marked anew.
  const columns = marked(
    read.map((column, i) =>
      (owners[i] ?? 'student') === 'student'
        ? column
        : { ...column, select: AS_MARGIN, drive: AS_MARGIN, isGiven: true },
    ),
  );
  const remarks = columns.flatMap((column, i) => {
    const owner = owners[i];
    return owner && owner !== 'heading' && rows.some((row) => isAnswered(row[i])) ? [remarkOn(column, owner)] : [];
  });
  return { columns, remarks };
}

function withOwnRatio({ cells, variant }: Row, { heading }: Column, at: number): Variant {
  const { task, student, errors } = variant;
  const { ratio, ...values } = task.values;
  return {
    ...variant,
    task: { ...task, values },
    student: { reducerRatio: typeof ratio === 'number' ? ratio : cellText(cells[at]), ...student },
    errors: errors.filter((error) => !('column' in error && error.column === heading)),
  };
}

/** A ratio can be an answer only in a row that has both speeds, from its cells or from the title. */
export function settleRatio(columns: Column[], rows: Row[]): Remark[] {
  const at = columns.findIndex((column) => keyOf(column) === 'ratio');
  const column = columns[at];
  if (!column || column.isGiven || !columns.some(({ student }) => student)) return [];
  const open = rows.filter(
    ({ cells, variant: { task } }) => task.kind === 'select' && !isBlank(cells[at]) && hasBothSpeeds(task.values),
  );
  if (open.length === 0) return [];
  const owner = ownerOf(
    columns,
    rows.map(({ cells }) => cells),
    at,
  );
  if (owner === 'student') for (const row of open) row.variant = withOwnRatio(row, column, at);
  if (owner === 'student' && rows.every(({ variant }) => !('ratio' in variant.task.values)))
    column.student = 'reducerRatio';
  return [remarkOn(column, owner)];
}
