import * as v from 'valibot';
import { fieldsOf } from '../base/stored-document';

/** A command's parameters are checked against its schema on arrival. Its result is plain JSON. */
export interface Command<Given, Checked, Result> {
  schema: v.GenericSchema<unknown, Checked>;
  /** Never set: it carries the types. */
  types?: { given: Given; result: Result };
}

export type CommandTable = Record<string, Command<unknown, unknown, unknown>>;

type Fields<Entries extends v.ObjectEntries> = v.ObjectSchema<Entries, undefined>;

export type GivenTo<C extends CommandTable[string]> = NonNullable<C['types']>['given'];
export type CheckedFor<C extends CommandTable[string]> = v.InferOutput<C['schema']>;
export type ResultOf<C extends CommandTable[string]> = NonNullable<C['types']>['result'];

/** Declares a command with a result: `query<Result>()({ name: v.string() })`. */
export function query<Result>() {
  return <const Entries extends v.ObjectEntries>(
    entries: Entries,
  ): Command<v.InferInput<Fields<Entries>>, v.InferOutput<Fields<Entries>>, Result> => ({ schema: fieldsOf(entries) });
}

/** Declares a command with no result. */
export const command = query<void>();

/** Edits that carry the same gesture, one after another, are undone as one. A drag makes up a name and sends it. */
export const gestureSchema = v.optional(v.string());
