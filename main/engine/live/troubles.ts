import type { LiveStatus } from './messages';

/** The ways in which what is heard can differ from a render, in the words that the user gets. */
export const TROUBLES: { shows(status: LiveStatus): boolean; message: string }[] = [
  {
    shows: ({ shed }) => shed > 0,
    message: 'The processor is overloaded, so the quietest voices are being shed. A render has them all.',
  },
  {
    shows: ({ misses }) => misses > 0,
    message: 'Some sounds were not read in time, and had gaps. Put them on a quicker disk, or play fewer at once.',
  },
  {
    shows: ({ dropouts }) => dropouts > 0,
    message: 'There was a dropout. Choose a longer buffer, or close other programs.',
  },
  {
    shows: ({ limiting }) => limiting < 1,
    message: 'The limiter is holding the level down. Lower the master level.',
  },
];
