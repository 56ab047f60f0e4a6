import * as z from 'zod';

export type Value = string | number | boolean;

/** What a number measures. Typed text is converted to the first unit of its quantity in the vocabulary. */
export type Quantity =
  | 'torque'
  | 'power'
  | 'speed'
  | 'force'
  | 'mass'
  | 'velocity'
  | 'length'
  | 'hours'
  | 'starts'
  | 'percent'
  | 'temperature'
  | 'seconds'
  | 'plain';

/** What the dialogue, the text parser, the edit menu and sheets know about one input. */
export interface Declaration {
  /** Absent for a choice or a code. */
  quantity?: Quantity;
  range?: { min: number; max: number; minExcluded: boolean };
  /** Every allowed value of a choice. */
  choices?: readonly Value[];
  /** Usual answers, offered as buttons. */
  buttons?: readonly Value[];
  /** A valid typed answer, for error messages. */
  example?: Value;
}

export interface Input extends Declaration {
  /** The path in a request: `torque`, `design.assembly`. */
  key: string;
  schema: z.ZodType;
}

const declarations = new WeakMap<z.ZodType, Declaration>();

export function declare<T extends z.ZodType>(schema: T, declaration: Declaration): z.ZodOptional<T> {
  const optional = schema.optional();
  declarations.set(optional, declaration);
  return optional;
}

interface Amount {
  /** Without it, any number above zero. */
  min?: number;
  max: number;
  whole?: true;
  example: number;
  buttons?: number[];
}

export function amount(quantity: Quantity, { min, max, whole, example, buttons }: Amount): z.ZodOptional<z.ZodNumber> {
  // A floor on "above zero" keeps quotients of inputs finite.
  const schema = z
    .number()
    .min(min ?? 1e-6)
    .max(max);
  const range = { min: min ?? 0, max, minExcluded: min === undefined };
  return declare(whole ? schema.int() : schema, { quantity, range, example, buttons });
}

export function choice<const T extends readonly [string, ...string[]]>(
  choices: T,
): z.ZodOptional<z.ZodLiteral<T[number]>> {
  return declare(z.literal(choices), { choices, buttons: choices });
}

export function flag(): z.ZodOptional<z.ZodBoolean> {
  return declare(z.boolean(), { choices: [true, false], buttons: [true, false] });
}

export function code(example: string, buttons: string[] = []): z.ZodOptional<z.ZodString> {
  return declare(z.string().trim().min(1).max(200), { example, buttons });
}

/** The declared inputs of a schema, nested objects included. */
export function inputsOf(shape: Record<string, z.ZodType>, prefix = ''): Input[] {
  return Object.entries(shape).flatMap(([name, schema]) => {
    const declaration = declarations.get(schema);
    if (declaration) return [{ ...declaration, key: prefix + name, schema }];
    const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
    return inner instanceof z.ZodObject ? inputsOf(inner.shape, `${prefix}${name}.`) : [];
  });
}
