// The requests' schemas, with `series` held to those of the catalogue.
import * as z from 'zod';
import { allSeries, findSeries } from '../catalog/index.js';
import { checkSchema, conditionsSchema, driveSchema, selectSchema } from '../request/index.js';

const series = z
  .string()
  .superRefine((id, context) => {
    if (!findSeries(id)) context.addIssue({ code: 'custom', params: { choices: allSeries().map((one) => one.id) } });
  })
  .optional();

export const selectRequestSchema = selectSchema.extend({ series });
export const checkRequestSchema = checkSchema.extend({ series });
export const scopeSchema = conditionsSchema.extend({ series });
export const driveRequestSchema = driveSchema.extend({ reducer: scopeSchema.optional() });
