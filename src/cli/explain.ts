// --explain: every reading of every figure, with the points for and against it.

import type { TaskKind } from '../core/request/index.js';
import { type ExplainedReading, explainText } from '../core/text/index.js';
import type { Words } from '../report/words.js';

const MARKS = { taken: '✓', close: '?', blocked: '✗', lost: ' ' };

function readingLine(w: Words, { slot, value, score, outcome, evidence }: ExplainedReading): string {
  const reasons = evidence
    .filter(({ points, why }) => points !== 0 || why === 'unknown-word')
    .map(({ why, points, word = '' }) => {
      const reason = w.t(`evidence-${why}`, { word });
      return points === 0 ? reason : `${points > 0 ? '+' : '−'}${Math.abs(points).toFixed(1)} ${reason}`;
    });
  const reading = slot ? `${slot} = ${Number(value.toPrecision(6))}` : w.t('evidence-unused');
  return `  ${MARKS[outcome]} ${score.toFixed(1).padStart(5)}  ${reading}${reasons.length > 0 ? `: ${reasons.join('; ')}` : ''}`;
}

export function explanation(w: Words, text: string, kind: TaskKind | undefined): string {
  const figures = explainText(text, { kind }).flatMap(({ figure, readings }) => [
    figure,
    ...readings.map((reading) => readingLine(w, reading)),
  ]);
  return [w.t('evidence-key'), ...figures, ''].join('\n');
}
