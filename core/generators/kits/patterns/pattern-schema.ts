import * as v from 'valibot';
import { stepInto } from '../../../base/stored-document';
import { patternFault, type Vocabulary } from './faults';
import { parsePattern, PatternError } from './notation';
import type { Pattern } from './pattern';

/** A pattern in a stored document, as data or as the text that one would type. It gives the data. */
export function patternSchema(vocabulary: Vocabulary): v.GenericSchema<unknown, Pattern> {
  return v.pipe(
    v.unknown(),
    v.rawTransform(({ dataset: { value }, addIssue, NEVER }) => {
      if (typeof value === 'string') {
        try {
          return parsePattern(value, vocabulary);
        } catch (error) {
          if (!(error instanceof PatternError)) throw error;
          addIssue({ message: error.message });
          return NEVER;
        }
      }
      const fault = patternFault(value, vocabulary);
      if (!fault) return value as Pattern;
      const [first, ...rest] = fault.path.map((key) => stepInto(undefined, key));
      addIssue({ message: fault.message, path: first && [first, ...rest] });
      return NEVER;
    }),
  );
}
