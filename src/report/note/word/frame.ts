// The frame of ГОСТ 2.104.
import { Header, Paragraph, WpsShapeRun } from 'docx';
import { FRAME, LINES, PAGE, TWIPS_A_PIXEL } from './sheet.js';

const EMU_A_TWIP = 635;

/** The frame lies in the header, behind the text. `id` must differ from that of any other drawing. */
export function frameHeader(id: number): Header {
  const frame = new WpsShapeRun({
    type: 'wps',
    children: [new Paragraph({})],
    altText: { id: `${id}`, name: `Frame ${id}` },
    transformation: { width: FRAME.width / TWIPS_A_PIXEL, height: (PAGE.height - 2 * FRAME.edge) / TWIPS_A_PIXEL },
    outline: { type: 'solidFill', solidFillType: 'rgb', value: '000000', width: (LINES.thick / 8) * 20 * EMU_A_TWIP },
    floating: {
      horizontalPosition: { relative: 'page', offset: FRAME.left * EMU_A_TWIP },
      verticalPosition: { relative: 'page', offset: FRAME.edge * EMU_A_TWIP },
      behindDocument: true,
    },
  });
  return new Header({ children: [new Paragraph({ style: 'Stamp', children: [frame] })] });
}
