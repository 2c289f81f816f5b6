import type { StandardJSONSchemaV1 } from '@standard-schema/spec';

interface ZodSchema {
  _zod: { def: { type: string; in?: ZodSchema }; bag?: { Class?: unknown } };
}

/** A `Date`, and not its text. */
const DATE = { type: 'string', format: 'date', 'x-date-object': true };
const FILE = { type: 'string', format: 'binary' };

const ZOD_OPTIONS = {
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: object }): void {
    const { def, bag } = zodSchema._zod;
    if (def.type === 'date') Object.assign(jsonSchema, DATE);
    if (bag?.Class === File) Object.assign(jsonSchema, FILE);
    // `z.preprocess` is described by what comes out of its function.
    if (def.in?._zod.def.type === 'transform') Object.assign(jsonSchema, { 'x-converts-itself': true });
  },
};

const ARKTYPE_OPTIONS = {
  fallback: {
    date: () => DATE,
    default: ({ base, proto }: { base: unknown; proto?: unknown }) => (proto === File ? FILE : base),
  },
};

const VALIBOT_OPTIONS = {
  errorMode: 'ignore',
  overrideSchema: ({ valibotSchema: { type } }: { valibotSchema: { type: string } }) =>
    type === 'date' ? { ...DATE } : type === 'file' ? { ...FILE } : undefined,
  // One format stands for several of its actions, of which some want a zone or seconds and some refuse them.
  overrideAction: ({ valibotAction: { type, requirement }, jsonSchema }: ValibotActionContext) =>
    type.startsWith('iso_') ? { ...jsonSchema, pattern: requirement!.source } : undefined,
};

interface ValibotActionContext {
  valibotAction: { type: string; requirement?: RegExp };
  jsonSchema: object;
}

/** Without these, one part that JSON Schema cannot express makes a library give up on the whole. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown> | undefined> = {
  zod: ZOD_OPTIONS,
  arktype: ARKTYPE_OPTIONS,
  valibot: VALIBOT_OPTIONS,
};

/** The JSON Schema of what a Standard JSON Schema takes. Any other Standard Schema has none. */
export function inputJsonSchema({ vendor = '', jsonSchema }: Partial<StandardJSONSchemaV1.Props>): unknown {
  return jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] });
}
