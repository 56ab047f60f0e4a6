import { createRequire } from 'node:module';
import { Resvg, type ResvgRenderOptions, renderAsync } from '@resvg/resvg-js';
import { FONT_FAMILY, type Picture } from './svg.js';

const fontFiles = ['DejaVuSansCondensed.ttf', 'DejaVuSansCondensed-Bold.ttf'].map((name) =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}`),
);

const OPTIONS: ResvgRenderOptions = {
  font: { fontFiles, loadSystemFonts: false, defaultFontFamily: FONT_FAMILY },
  // Under the 1280 px that Telegram shrinks a photo to.
  fitTo: { mode: 'width', value: 1000 },
};

/** About 200 dpi at a figure's size in the note. */
const FOR_PRINT: ResvgRenderOptions = { ...OPTIONS, fitTo: { mode: 'zoom', value: 1.4 } };

export const toPng = ({ svg }: Picture): Buffer => new Resvg(svg, OPTIONS).render().asPng();

/** A picture as a PNG, with its size in its own units. */
export interface Raster {
  png: Buffer;
  width: number;
  height: number;
}

/** Draws on the thread pool, so that several pictures are drawn at once. */
export async function rasterize({ svg, width, height }: Picture): Promise<Raster> {
  return { png: (await renderAsync(svg, FOR_PRINT)).asPng(), width, height };
}
