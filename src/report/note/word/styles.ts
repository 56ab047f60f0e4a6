// The page and the styles of an explanatory note, after ГОСТ 7.32.
import {
  AlignmentType,
  Document,
  type FileChild,
  Footer,
  type IParagraphStyleOptions,
  LevelFormat,
  LevelSuffix,
  LineRuleType,
  PageNumber,
  Paragraph,
  TextRun,
} from 'docx';
import type { Language } from '../../words.js';

export const FONT = 'Times New Roman';
/** Half-points. */
export const BODY_SIZE = 28;
const TABLE_SIZE = 24;

// Lengths are in twips.
const PAGE = { width: 11906, height: 16838 };
const MARGIN = { top: 1134, right: 850, bottom: 1134, left: 1701 };
export const TEXT_WIDTH = PAGE.width - MARGIN.left - MARGIN.right;
const INDENT = 709;
/** What "где" takes at the start of a formula's legend. */
export const LEGEND_INDENT = { ru: 510, en: 794 };

export const HEADINGS = 'headings';
const { CENTER, JUSTIFIED, LEFT, RIGHT } = AlignmentType;

type Layout = NonNullable<IParagraphStyleOptions['paragraph']>;

const spaced = (before: number, after: number, line = 240): Layout['spacing'] => ({
  before,
  after,
  line,
  lineRule: LineRuleType.AUTO,
});

const LEADING = 288;

/** By id. Word knows its built-in styles by these names. */
function paragraphStyles(language: Language): IParagraphStyleOptions[] {
  const style = (
    id: string,
    name: string,
    paragraph: Layout,
    run?: IParagraphStyleOptions['run'],
  ): IParagraphStyleOptions => ({
    id,
    name,
    basedOn: 'Normal',
    quickFormat: true,
    paragraph,
    run,
  });
  const legend = LEGEND_INDENT[language];
  const body = { spacing: spaced(0, 0, LEADING), alignment: JUSTIFIED, widowControl: true };
  return [
    { id: 'Normal', name: 'Normal', quickFormat: true },
    style('BodyText', 'Body Text', { ...body, indent: { firstLine: INDENT } }),
    style('Legend', 'Formula Legend', { ...body, alignment: LEFT, indent: { left: legend } }),
    style('Formula', 'Formula', { spacing: spaced(100, 100), alignment: CENTER }),
    style('FormulaNumber', 'Formula Number', { alignment: RIGHT }),
    style('Caption', 'caption', { spacing: spaced(180, 80), keepLines: true }),
    style('Figure', 'Figure', { spacing: spaced(180, 0), alignment: CENTER, keepNext: true }),
    style('TableText', 'Table Text', { spacing: spaced(30, 30) }, { size: TABLE_SIZE }),
    style(
      'TableHead',
      'Table Heading',
      { spacing: spaced(30, 30), alignment: CENTER },
      { size: TABLE_SIZE, bold: true },
    ),
    style('Footer', 'footer', { alignment: CENTER }, { size: TABLE_SIZE }),
  ];
}

const BOLD = { font: FONT, size: BODY_SIZE, bold: true, color: '000000' };
const heading = (outlineLevel: number, before: number): Layout => ({
  spacing: spaced(before, 160),
  keepNext: true,
  keepLines: true,
  outlineLevel,
});

export function noteDocument(language: Language, title: string, children: FileChild[]): Document {
  const pageNumber = new Paragraph({ style: 'Footer', children: [new TextRun({ children: [PageNumber.CURRENT] })] });
  return new Document({
    title,
    creator: 'reduktor-bot',
    lastModifiedBy: 'reduktor-bot',
    styles: {
      default: {
        document: { run: { font: FONT, size: BODY_SIZE, language: { value: language === 'ru' ? 'ru-RU' : 'en-GB' } } },
        title: { run: { ...BOLD, size: 32 }, paragraph: { spacing: spaced(0, 120), alignment: CENTER } },
        heading1: { run: BOLD, paragraph: heading(0, 360) },
        heading2: { run: BOLD, paragraph: heading(1, 240) },
      },
      paragraphStyles: paragraphStyles(language),
    },
    numbering: {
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
    },
    sections: [
      {
        properties: { page: { size: PAGE, margin: { ...MARGIN, footer: 567 } } },
        footers: { default: new Footer({ children: [pageNumber] }) },
        children,
      },
    ],
  });
}
