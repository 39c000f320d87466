import { SKETCH } from '../../core/protocol/subjects/clips';
import type { Action, Feature } from '../frame/feature';
import { call } from '../studio/connection';
import { shapeClip } from '../studio/place';
import { shapedClip } from '../studio/shaped-clip';
import { takeFiles } from './dropping';
import { ShapePage } from './shape-page';
import { fire, placeOnTimeline, replay, stepThroughVariations } from './variations/playing';

const ACTIONS: Action[] = [
  { id: 'shape.fire', label: 'Fire a new variation', keys: ['Space'], menu: ['Play', 3], run: fire },
  { id: 'shape.replay', label: 'Replay', keys: ['R'], menu: ['Play', 3], run: replay },
  { id: 'shape.stop', label: 'Stop the variation', keys: ['S'], menu: ['Play', 3], run: () => call('audition.stop') },
  { id: 'shape.newer', label: 'Newer variation', keys: ['['], menu: ['Play', 3], run: () => stepThroughVariations(-1) },
  { id: 'shape.older', label: 'Older variation', keys: [']'], menu: ['Play', 3], run: () => stepThroughVariations(1) },
  {
    id: 'shape.keep',
    label: 'Keep this variation',
    keys: ['K'],
    menu: ['Edit', 5],
    run: () => call('variation.keep', { id: shapedClip().id, kept: true }),
  },
  {
    id: 'shape.place',
    label: 'Add to the timeline',
    keys: ['T'],
    menu: ['Edit', 5],
    run: () => placeOnTimeline(shapedClip().id),
  },
  {
    id: 'shape.reset',
    label: 'New sketch',
    keys: ['N'],
    menu: ['Edit', 5],
    run: () => call('sketch.reset').then(() => shapeClip(SKETCH)),
  },
  { id: 'shape.sketch', label: 'Back to the sketch', keys: ['B'], run: () => shapeClip(SKETCH) },
];

export const SHAPE: Feature = {
  page: { name: 'Shape', View: ShapePage },
  actions: () => ACTIONS.map((action) => ({ ...action, pages: ['Shape'] })),
  takeFiles,
};
