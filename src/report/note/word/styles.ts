// The styles of an explanatory note, after ГОСТ 2.105 and 7.32.
import {
  AlignmentType,
  type INumberingOptions,
  type IParagraphStyleOptions,
  type IStylesOptions,
  LevelFormat,
  LevelSuffix,
  LineRuleType,
} from 'docx';
import type { Language } from '../../words.js';
import { INDENT, LEGEND_INDENT, SETTINGS, type Setting } from './sheet.js';

export const FONT = 'Times New Roman';
/** The library replaces this name, in braces, anywhere in the file. No user's text can hold its last character. */
export const HEADINGS = 'headings\ue003';
const { CENTER, JUSTIFIED, RIGHT } = AlignmentType;

type Layout = NonNullable<IParagraphStyleOptions['paragraph']>;
type Look = Pick<IParagraphStyleOptions, 'paragraph' | 'run'>;

const look = ({ size, line, before, after, bold }: Setting, layout: Layout = {}): Look => ({
  paragraph: { spacing: { before, after, line, lineRule: LineRuleType.AT_LEAST }, ...layout },
  run: { font: FONT, size, bold, color: '000000' },
});

/** Word knows its built-in styles by these names. */
function paragraphStyles(language: Language): IParagraphStyleOptions[] {
  const prose = { alignment: JUSTIFIED, widowControl: true, indent: { firstLine: INDENT } };
  const entry = (left: number): Layout => ({ indent: { left } });
  const styles: [id: string, name: string, look: Look][] = [
    ['BodyText', 'Body Text', look(SETTINGS.BodyText, prose)],
    ['AfterTable', 'Body Text After Table', look(SETTINGS.AfterTable, prose)],
    ['Legend', 'Formula Legend', look(SETTINGS.Legend, { indent: { left: LEGEND_INDENT[language] } })],
    ['Formula', 'Formula', { paragraph: { alignment: CENTER } }],
    ['FormulaNumber', 'Formula Number', { paragraph: { alignment: RIGHT } }],
    ['Caption', 'caption', look(SETTINGS.Caption, { keepLines: true })],
    ['Figure', 'Figure', look(SETTINGS.Figure, { alignment: CENTER, keepNext: true })],
    ['FigureCaption', 'Figure Caption', look(SETTINGS.FigureCaption, { alignment: CENTER, keepLines: true })],
    ['TableText', 'Table Text', look(SETTINGS.TableText)],
    ['TableFigure', 'Table Figure', look(SETTINGS.TableText, { alignment: CENTER })],
    ['TableHead', 'Table Heading', look(SETTINGS.TableHead, { alignment: CENTER })],
    ['TOCHeading', 'TOC Heading', look({ ...SETTINGS.Heading1, before: 0 }, { alignment: CENTER, keepNext: true })],
    ['TOC1', 'toc 1', look(SETTINGS.Contents, entry(0))],
    ['TOC2', 'toc 2', look(SETTINGS.Contents, entry(210))],
    ['TitlePage', 'Title Page', look(SETTINGS.Legend, { alignment: CENTER })],
    ['Stamp', 'Stamp', { paragraph: { alignment: CENTER }, run: { size: 18, italics: true } }],
    ['Footer', 'footer', { paragraph: { alignment: CENTER }, run: { size: SETTINGS.TableText.size } }],
  ];
  return [
    { id: 'Normal', name: 'Normal', quickFormat: true },
    ...styles.map(([id, name, own]) => ({ id, name, basedOn: 'Normal', quickFormat: true, ...own })),
  ];
}

/** In a bound note a chapter opens its page, and needs no space above it. */
export function stylesOf(language: Language, isBound: boolean): IStylesOptions {
  const heading = (outlineLevel: number): Layout => ({ keepNext: true, keepLines: true, outlineLevel });
  return {
    default: {
      document: {
        run: { font: FONT, size: SETTINGS.BodyText.size, language: { value: language === 'ru' ? 'ru-RU' : 'en-GB' } },
      },
      title: look(SETTINGS.Title, { alignment: CENTER }),
      heading1: look({ ...SETTINGS.Heading1, ...(isBound && { before: 0 }) }, heading(0)),
      heading2: look(SETTINGS.Heading2, heading(1)),
    },
    paragraphStyles: paragraphStyles(language),
  };
}

export const NUMBERING: INumberingOptions = {
  config: [
    {
      reference: HEADINGS,
      levels: ['%1', '%1.%2'].map((text, level) => ({
        level,
        text,
        format: LevelFormat.DECIMAL,
        suffix: LevelSuffix.SPACE,
        style: { paragraph: { indent: { left: 0, firstLine: INDENT } } },
      })),
    },
  ],
};
