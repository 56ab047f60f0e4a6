// Families of units that are known by their names alone.
import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { assetPath, once, prepared } from '../basics/index.js';
import { LAYOUTS, TYPES } from '../request/index.js';
import { parseData } from './table.js';

const figures = () => z.array(z.number().positive());

const namesSchema = () =>
  z.strictObject({
    about: z.string(),
    /** kW: a figure in a name is a motor's power only if it is one of these. */
    motorPowers: figures(),
    families: z.array(
      z.strictObject({
        /** Has the message `family-<kind>` in `locales/`. */
        kind: z.string(),
        /** As they are printed, each with its other spellings. */
        letters: z.record(z.string(), z.array(z.string())),
        /** Letters that name another build of a rated series' units, with that series. */
        sameGears: z.record(z.string(), z.string()).default({}),
        /** What is printed between the letters and the size, and the digits that the size is padded to. */
        gap: z.string().default('-'),
        digits: z.int().default(0),
        sizes: figures(),
        suffixes: z.array(z.string()).default([]),
        /** The letters alone are a name. */
        sizeless: z.boolean().default(false),
        /** What the size is: the output stage's centre distance, the sum of all the stages', or only a number. */
        gauge: z.enum(['centre', 'total', 'frame']),
        /** The figures after the size, in order. */
        fields: z.array(z.enum(['ratio', 'outputSpeed', 'motorPower'])),
        /** A greater figure is no ratio. */
        mostRatio: z.number().default(300),
        /** kW: a greater figure is a code of the build. */
        mostPower: z.number().default(0),
        type: z.enum(TYPES).optional(),
        layout: z.enum(LAYOUTS).optional(),
        /** The usual output shaft. */
        shaft: z.enum(['solid', 'hollow']).optional(),
        gearmotor: z.boolean().default(false),
        /** With an М after the size, the same letters name a unit of the worm catalogue. */
        shadows: z.boolean().default(false),
      }),
    ),
  });

type Names = z.infer<ReturnType<typeof namesSchema>>;
export type Family = Names['families'][number];

export const knownNames: () => Names = once(() => {
  const text = readFileSync(assetPath('catalog', 'names', 'families.json'), 'utf8');
  return prepared(
    () => [text],
    () => parseData(namesSchema(), JSON.parse(text), 'names/families.json'),
  );
});
