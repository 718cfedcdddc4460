import { configJsonSchema } from '../config/read';

interface Schema {
  type?: string;
  description?: string;
  const?: string;
  enum?: string[];
  required?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  items?: Schema;
  oneOf?: Schema[];
}

function typeOf(schema: Schema): string {
  const values = schema.const ? [schema.const] : schema.enum;
  return (
    values?.map((value) => `\`"${value}"\``).join(' or ') ??
    (schema.type === 'array' ? 'list' : schema.type!)
  );
}

function rows(
  { properties = {}, required = [], additionalProperties, items, oneOf = [] }: Schema,
  path: string,
): string[] {
  return [
    ...Object.entries(properties).flatMap(([name, field]) => {
      const here = path ? `${path}.${name}` : name;
      const row = `| \`${here}\` | ${typeOf(field)}${required.includes(name) ? '' : ', optional'} | ${field.description} |`;
      return name === '$schema' ? [] : [row, ...rows(field, here)];
    }),
    ...(additionalProperties ? rows(additionalProperties, `${path}.<tag>`) : []),
    ...(items ? rows(items, `${path}[]`) : []),
    ...oneOf.flatMap((kind) => rows(kind, path)),
  ];
}

export const REFERENCE_FILE = 'docs/configuration.md';

/** The reference page, with its table of fields made anew from the schema. */
export function withCurrentFields(page: string): string {
  const table = [
    '| Field | Type | Meaning |',
    '| --- | --- | --- |',
    ...rows(JSON.parse(configJsonSchema()), ''),
  ];
  return page.replace(/^\| Field .*\n(\|.*\n)*/m, () => `${table.join('\n')}\n`);
}
