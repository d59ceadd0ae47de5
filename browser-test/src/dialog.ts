/** Reads a dialog's JSON, which is in the format of JSON Forms: the data, their schema, and a layout. */
import { readFileSync } from "node:fs";

export type Data = Record<string, unknown>;

export interface Schema {
  type?: string;
  title?: string;
  default?: unknown;
  const?: unknown;
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  items?: Schema;
}

/** A scope, such as #/properties/model/properties/theta, is the place of a field in the schema. */
export type Condition = { scope: string; schema: Schema } | { type: "AND" | "OR"; conditions: Condition[] };

export interface Rule {
  effect: "SHOW" | "HIDE" | "ENABLE" | "DISABLE";
  condition: Condition;
}

export interface Layout {
  type?: string;
  scope?: string;
  rule?: Rule;
  elements?: Layout[];
  options?: {
    format?: string;
    detail?: Layout[];
    validation?: Record<string, { errorMessage: string; parameters: unknown }>;
  };
}

export interface Dialog {
  data: Data;
  schema: Schema;
  ui_schema: Layout;
}

export interface Field {
  scope: string;
  title: string;
  schema: Schema;
  format: string | undefined;
  /** Its own rule, and those of the sections around it. */
  rules: Rule[];
  /** What a number field says when it holds no number. No other field has this. */
  hint: string | undefined;
}

function keys(scope: string): string[] {
  return scope.split("/properties/").slice(1);
}

function schemaAt(dialog: Dialog, scope: string): Schema {
  const schema = keys(scope).reduce<Schema | undefined>((parent, key) => parent?.properties?.[key], dialog.schema);
  if (!schema) {
    throw new Error(`The schema has no ${scope}`);
  }
  return schema;
}

export function valueAt(data: Data, scope: string): unknown {
  return keys(scope).reduce<unknown>((parent, key) => (parent as Data)[key], data);
}

export function setValue(data: Data, scope: string, value: unknown): void {
  const cut = scope.lastIndexOf("/properties/");
  (valueAt(data, scope.slice(0, cut)) as Data)[scope.slice(cut + "/properties/".length)] = value;
}

/** The fields from top to bottom, hidden ones included. */
export function fieldsOf(dialog: Dialog, layout: Layout = dialog.ui_schema, outer: Rule[] = []): Field[] {
  const { scope, rule, options, elements = [] } = layout;
  const rules = rule ? [...outer, rule] : outer;
  if (!scope) {
    return elements.flatMap((element) => fieldsOf(dialog, element, rules));
  }
  const schema = schemaAt(dialog, scope);
  const message = options?.validation?.pattern?.errorMessage;
  const hint = message?.startsWith("Type a number") ? message : undefined;
  return [{ scope, title: schema.title ?? "", schema, format: options?.format, rules, hint }];
}

/**
 * Reads a dialog as far as the npm package can draw it. KNIME adds the list and the file chooser itself, so a list is
 * replaced by the fields of one new element, and a file chooser is left out.
 */
export function readDialog(file: string): Dialog {
  const dialog: Dialog = JSON.parse(readFileSync(file, "utf8"));
  const drawable = (layout: Layout, prefix: string): Layout => {
    const scope = layout.scope?.replace("#", prefix);
    if (scope && layout.options?.detail) {
      const list = schemaAt(dialog, scope);
      Object.assign(list, list.items);
      const defaults = Object.entries(list.properties ?? {}).map(([key, property]) => [key, property.default]);
      setValue(dialog.data, scope, Object.fromEntries(defaults));
      return drawable({ type: "VerticalLayout", rule: layout.rule, elements: layout.options.detail }, scope);
    }
    const elements = layout.elements?.filter((element) => element.options?.format !== "fileChooser");
    return { ...layout, scope, elements: elements?.map((element) => drawable(element, prefix)) };
  };
  return { ...dialog, ui_schema: drawable(dialog.ui_schema, "#") };
}
