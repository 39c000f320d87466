import { comprehension } from '../../../../core/composers/mashup/genome-words';
import type { Comprehender } from './comprehender';

const MOST_TAGS = 12;

export const tagComprehender: Comprehender = {
  id: 'tags',
  // The weights fall gently, so that ties are settled by the author's order and not by the alphabet.
  comprehend: async ({ tags }) =>
    comprehension(
      tags.map((tag, place) => [tag, 1 / (1 + place / MOST_TAGS)]),
      MOST_TAGS,
    ),
};
