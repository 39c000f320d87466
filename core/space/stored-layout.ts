/** A map inside another document. It is read just as one in a file of its own is. */
import * as v from 'valibot';
import { InputError } from '../base/input-error';
import { layoutFrom, serialiseLayout, type Layout } from './layout';

export const layoutSchema: v.GenericSchema<unknown, Layout> = v.pipe(
  v.unknown(),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    try {
      return layoutFrom(dataset.value, 'untitled');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      addIssue({ message: error.message });
      return NEVER;
    }
  }),
);

export function storedLayout(layout: Layout): object {
  const { format, version, ...map } = JSON.parse(serialiseLayout(layout)) as Record<string, unknown>;
  return map;
}
