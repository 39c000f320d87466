/** Reading the JSON documents that Spindrift stores, with errors that name the place. */
import * as v from 'valibot';
import { InputError, NewerVersionError } from './input-error';
import { findDeepNesting, findSyntaxFault, lineAndColumn } from './text/json-syntax';
import { describeRange, inRange, likelyMeant, oneOf, quoted, type NumberRange } from './text/wording';

/** Far deeper than any of our documents, and far shallower than the call stack. */
const DEEPEST_NESTING = 64;

export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('the file is empty.');
  const tooDeep = findDeepNesting(text, DEEPEST_NESTING);
  if (tooDeep !== undefined) {
    const place = lineAndColumn(text, tooDeep);
    throw new InputError(`brackets nest more than ${DEEPEST_NESTING} deep at ${place}. Check that they are closed.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = findSyntaxFault(text);
    if (!fault) throw error;
    throw new InputError(`not valid JSON at ${lineAndColumn(text, fault.position)}: ${fault.cause}`);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return value.length ? 'a list' : 'an empty list';
  return isRecord(value) ? 'a group in { }' : String(value);
}

/** The message for a value of the wrong kind, given what was wanted. */
export function expecting(wanted: string): (issue: { input: unknown }) => string {
  return ({ input }) => `expected ${wanted} but found ${describeValue(input)}.`;
}

function suggestion(word: unknown, known: readonly string[]): string | undefined {
  const meant = typeof word === 'string' ? likelyMeant(word, known) : undefined;
  return meant && `Did you mean "${meant}"?`;
}

export function numberIn(range: NumberRange): v.GenericSchema<number> {
  return v.custom<number>(
    (value) => typeof value === 'number' && inRange(value, range),
    (issue) => expecting(describeRange(range))(issue),
  );
}

export function choiceOf<const Option extends string>(options: readonly Option[]): v.GenericSchema<Option> {
  return v.picklist(options, (issue) => {
    const message = expecting(oneOf(options.map(quoted)))(issue);
    return `${message} ${suggestion(issue.input, options) ?? ''}`.trimEnd();
  });
}

export const pathSchema = v.pipe(
  v.string(),
  v.nonEmpty(),
  v.maxLength(32_768),
  v.excludes('\0', 'a path cannot hold a NUL character.'),
);

/** The step of an issue's path that leads into a field or an item. */
export function stepInto(parent: unknown, key: string | number): v.IssuePathItem {
  return { type: 'unknown', origin: 'value', input: parent, key, value: undefined };
}

/**
 * An object with these fields and no others. A stray field is reported before a missing one, since the one is usually
 * a misspelling of the other.
 */
export function fieldsOf<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const known = Object.keys(entries);
  return v.pipe(
    v.unknown(),
    v.rawCheck(({ dataset: { value }, addIssue }) => {
      if (!isRecord(value)) return addIssue({ message: expecting('a group in { }') });
      const stray = Object.keys(value).find((name) => !Object.hasOwn(entries, name));
      if (stray === undefined) return;
      const remedy = suggestion(stray, known) ?? `Remove it, or use ${oneOf(known)}.`;
      addIssue({ message: `there is no such field. ${remedy}`, path: [stepInto(value, stray)] });
    }),
    v.object(entries) as v.GenericSchema<unknown, v.InferOutput<v.ObjectSchema<Entries, undefined>>>,
  );
}

const WANTED: Partial<Record<string, string>> = {
  number: 'a number',
  finite: 'a number',
  integer: 'a whole number',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  Array: 'a list in [ ]',
  Object: 'a group in { }',
};

/** Words for the issues of schemas that bring no message of their own. */
function describeIssue(issue: v.BaseIssue<unknown>): string {
  const { type, requirement, expected } = issue;
  if (expected === 'never') return 'there is no such field. Check its spelling, or remove it.';
  if (issue.input === undefined) return 'this is missing. Add it.';
  if (type === 'min_value') return expecting(`at least ${requirement}`)(issue);
  if (type === 'max_value') return expecting(`at most ${requirement}`)(issue);
  if (type === 'gt_value') return expecting(`more than ${requirement}`)(issue);
  if (type === 'non_empty' || (type === 'min_length' && requirement === 1)) return 'this may not be empty.';
  if (type === 'min_length') return `expected a length of at least ${requirement} but found ${issue.received}.`;
  if (type === 'max_length') return `expected a length of at most ${requirement} but found ${issue.received}.`;
  const wanted = WANTED[type] ?? WANTED[expected ?? ''] ?? expected?.replace(/^\(|\)$/g, '').replaceAll(' | ', ' or ');
  return expecting(wanted ?? 'another value')(issue);
}

function describePath(path: readonly v.IssuePathItem[]): string {
  const steps = path.map(({ key }) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\w$-]{1,60}$/.test(String(key)) ? `.${key}` : `[${quoted(String(key))}]`;
  });
  return steps.join('').replace(/^\./, '');
}

/** As in `rule 1, change 2, value`. An item is named after its list, and what merely holds that list is left out. */
function pathInWords(path: readonly v.IssuePathItem[]): string {
  const keys = path.map(({ key }) => key);
  const firstList = keys.findIndex((key) => typeof key === 'number') - 1;
  const words = keys.slice(Math.max(0, firstList)).flatMap((key, at, all) => {
    if (typeof key === 'number') return typeof all[at - 1] === 'string' ? [] : `item ${key + 1}`;
    if (!/^\w{1,60}$/.test(String(key))) return quoted(String(key));
    const name = String(key).replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    const next = all[at + 1];
    return typeof next === 'number' ? `${name.replace(/s$/, '')} ${next + 1}` : name;
  });
  return words.join(', ');
}

/** Checks a value against a schema. The error gives the path to the first fault, as in `clips[2].gain`. */
export function checked<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  placeOf = describePath,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true, message: describeIssue });
  if (result.success) return result.output;
  const [{ path, message }] = result.issues;
  throw new InputError(path ? `${placeOf(path)}: ${message}` : message);
}

/** For a value that was put together from fields or flags. Its user wrote no JSON, so the place is given in words. */
export function checkedForm<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
  return checked(schema, value, pathInWords);
}

export function newerVersion(version: number, newest: number): NewerVersionError {
  return new NewerVersionError(
    `it was saved by a newer Spindrift (format version ${version}; this one reads up to ${newest}). Update to open it.`,
  );
}

/** Checks a document's `format` and `version` fields, and returns the version. */
export function documentVersion(document: unknown, format: string, newest: number): number {
  if (isRecord(document) && (document.format === undefined || document.version === undefined)) {
    const missing = document.format === undefined ? 'format' : 'version';
    throw new InputError(`${missing}: this is missing. Begin with {"format": "${format}", "version": ${newest}, …`);
  }
  const head = v.object({ format: choiceOf([format]), version: numberIn({ min: 1, max: Infinity, integer: true }) });
  const { version } = checked(head, document);
  if (version > newest) throw newerVersion(version, newest);
  return version;
}

/** For a format whose versions up to `newest` all fit one schema. */
export function parseDocument<T>(text: string, format: string, newest: number, schema: v.GenericSchema<unknown, T>): T {
  const document = parseJson(text);
  documentVersion(document, format, newest);
  return checked(schema, document);
}
