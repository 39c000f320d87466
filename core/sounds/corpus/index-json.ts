/** The corpus index as it is stored: one line to a file. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { DESCRIPTORS, type DescriptorName } from '../../base/signal/descriptors';
import { fieldsOf, numberIn, parseDocument } from '../../base/stored-document';
import { readableJsonLines } from '../../base/text/readable-json';
import { DESCRIPTOR_NAMES } from './corpus';
import { MAX_LENGTH_RANGE, type Harvest } from './harvest';

export const CORPUS_FORMAT = 'spindrift-corpus';
const VERSION = 1;

const path = v.pipe(v.string(), v.nonEmpty(), v.excludes('\0', 'a path cannot hold a NUL character.'));
const time = numberIn({ min: 0, max: LIMITS.seconds });
const anyNumber = numberIn({ min: -Infinity, max: Infinity });
const positive = v.pipe(anyNumber, v.gtValue(0));
const descriptors = Object.fromEntries(
  DESCRIPTOR_NAMES.map((name) => [name, DESCRIPTORS[name].log ? positive : numberIn({ min: 0, max: 1 })]),
) as Record<DescriptorName, v.GenericSchema<number>>;

const indexSchema = fieldsOf({
  format: v.string(),
  version: v.number(),
  folder: path,
  analysis: numberIn({ min: 1, max: Infinity, integer: true }),
  maxLength: numberIn(MAX_LENGTH_RANGE),
  cut: v.boolean(),
  files: v.array(
    fieldsOf({
      file: path,
      bytes: v.optional(numberIn({ min: 0, max: Infinity }), 0),
      modified: v.optional(anyNumber, 0),
      long: v.optional(v.boolean()),
      skipped: v.optional(v.string()),
      segments: v.array(
        fieldsOf({ offset: time, length: v.pipe(time, v.gtValue(0)), descriptors: fieldsOf(descriptors) }),
      ),
    }),
  ),
});

/** `folder` is left as it was stored. */
export function parseIndex(text: string): Harvest {
  const { folder, analysis, maxLength, cut, files } = parseDocument(text, CORPUS_FORMAT, VERSION, indexSchema);
  return { folder, analysis, maxLength, cut, files };
}

export function indexText({ folder, analysis, maxLength, cut, files }: Harvest): string {
  const rows = files.map(({ file, bytes, modified, long, skipped, segments }) => {
    return { file, bytes, modified, long, skipped, segments };
  });
  const document = { format: CORPUS_FORMAT, version: VERSION, folder, analysis, maxLength, cut, files: rows };
  return `${[...readableJsonLines(document, ['files'])].join('\n')}\n`;
}
