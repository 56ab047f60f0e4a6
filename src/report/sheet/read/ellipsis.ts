// A clause that gives only its figure: «для вариантов 1–2 работа в одну смену, для вариантов 3–4 — в две».

const FIGURE = String.raw`(?<![\p{L}\d])(?:[-+−]?\d+(?: \d{3})*(?:[.,]\d+)?|од(?:ин|н[уао])|дв[ае]|три|четыре|пять|шесть|семь|восемь|девять|десять|one|two|three)(?![\p{L}\d])`;
const CLAUSE_END = /[,;.](?= |$)|\s[аи]\s*$/u;
const BARE = new RegExp(String.raw`^(?:[\s:]|[–—]|- )*(?:(?:в|по|на|in) )?(${FIGURE})(.*)$`, 'iu');
const UNIT = /^ ?(?:тыс\.? )?(?![сиа] )\S+(?: (?:в|a|per) (?:сутки|день|час|год|day|hour|year))?/iu;
const LONGEST = 200;

/** «Смена» in the form that a count takes. */
const agreed = (unit: string, figure: string): string =>
  unit.replace(/смен[ауы]?/u, figure === 'одна' ? 'смена' : /^(одну|1)$/.test(figure) ? 'смену' : 'смены');

/** The text with the name and the unit of the one figure in the text before it. Nothing if it needs none, or they are unclear. */
export function completed(text: string, before = ''): string | undefined {
  const [clause = ''] = text.slice(0, LONGEST).split(CLAUSE_END);
  const [, figure, own = ''] = BARE.exec(clause) ?? [];
  if (!figure || before.length > LONGEST) return undefined;
  const [model, another] = before.split(CLAUSE_END).flatMap((one) => [...one.matchAll(new RegExp(FIGURE, 'giu'))]);
  if (!model || another) return undefined;
  const unit = UNIT.exec(model.input.slice(model.index + model[0].length))?.[0] ?? '';
  if (!`${unit.trim()} `.startsWith(`${own.trim()} `.trimStart())) return undefined;
  return model.input.slice(0, model.index) + figure + agreed(unit, figure) + text.slice(clause.length);
}
