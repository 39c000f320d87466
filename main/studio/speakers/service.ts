import { basename, extname, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { SPEAKERS_COMMANDS } from '../../../core/protocol/subjects/speakers';
import { ringPositions } from '../../../core/space/builders';
import { parseLayout, serialiseLayout, type Layout } from '../../../core/space/layout';
import {
  addMirrorImages,
  addSpeakers,
  changeSpeakers,
  emptiestPlace,
  mirrorSpeakers,
  removeSpeakers,
  rotateSpeakers,
  type SpeakerChange,
} from '../../../core/space/layout-edits';
import { writeFileAtomically } from '../../io/files/pending-file';
import { readVenueText } from '../../material/layouts/load-layout';
import type { Service } from '../service';
import type { Workbench } from '../workbench';
import { Chooser } from './chooser';

const EXTENSION = '.json';
const UNTITLED = 'untitled';

const those = (count: number): string => (count === 1 ? 'a loudspeaker' : `${count} loudspeakers`);

function changeLabel(changes: SpeakerChange[]): string {
  const moved = changes.some((change) => 'azimuth' in change || 'elevation' in change || 'distance' in change);
  return `${moved ? 'move' : 'change'} ${those(changes.length)}`;
}

function mapIn(file: string): Layout | undefined {
  try {
    return parseLayout(readVenueText(file));
  } catch {
    return undefined;
  }
}

/** A distance that the user gives is taken to be in metres. */
function measured(layout: Layout, changes: SpeakerChange[]): Layout {
  const { unscaled, ...rest } = layout;
  return changes.some((change) => 'distance' in change && !('azimuth' in change)) ? rest : layout;
}

export function openSpeakersService(bench: Workbench): Service<typeof SPEAKERS_COMMANDS> {
  const chooser = new Chooser(bench);
  const all = (): number[] => [...bench.work.layout.speakers.keys()];

  /** A built-in layout's description tells where its loudspeakers are, and so is untrue after an edit. */
  function edit(label: string, change: (layout: Layout) => Layout, gesture?: string): void {
    const before = bench.work.layout;
    const after = change(before);
    const stale = chooser.isBuiltIn(before) && serialiseLayout(after) !== serialiseLayout(before);
    chooser.edit(label, stale ? { ...after, description: '' } : after, gesture);
  }

  return {
    handlers: {
      'layout.choose'({ id }) {
        const { layout } = chooser.find(id);
        chooser.replace(`choose ${layout.name}`, layout);
      },
      'layout.forget'({ id }) {
        const { name, builtIn, layout } = chooser.find(id);
        if (builtIn) throw new InputError(`${name} is built in, and stays in the list.`);
        chooser.own.forget(layout);
        chooser.publish();
      },
      'layout.get': ({ id }) => chooser.find(id).layout,
      'layout.setName': ({ name }) => edit('name the layout', (layout) => ({ ...layout, name })),
      'layout.change': ({ changes, gesture }) =>
        edit(changeLabel(changes), (layout) => changeSpeakers(measured(layout, changes), changes), gesture),
      'layout.add': () => edit('add a loudspeaker', (layout) => addSpeakers(layout, [emptiestPlace(layout)])),
      'layout.remove': ({ indices }) =>
        edit(`remove ${those(indices.length)}`, (layout) => removeSpeakers(layout, indices)),
      'layout.build'({ rings, numbering, replace }) {
        const places = rings.flatMap((ring) => ringPositions(ring, numbering));
        if (!replace) return edit(`add ${those(places.length)}`, (layout) => addSpeakers(layout, places));
        chooser.replace('build a layout', addSpeakers({ name: UNTITLED, description: '', speakers: [] }, places));
      },
      'layout.rotate': ({ indices = all(), degrees }) =>
        edit(`rotate ${those(indices.length)}`, (layout) => rotateSpeakers(layout, indices, degrees)),
      'layout.mirror': ({ indices = all(), mirror, copy }) =>
        edit(`mirror ${those(indices.length)}`, (layout) =>
          (copy ? addMirrorImages : mirrorSpeakers)(layout, indices, mirror),
        ),
      'layout.save'({ path }) {
        const file = resolve(extname(path).toLowerCase() === EXTENSION ? path : path + EXTENSION);
        const { name } = bench.work.layout;
        const earlier = mapIn(file);
        const isNewVariant = earlier?.name !== name && chooser.isVariant(bench.work.layout);
        const nameless = name === UNTITLED || chooser.isBuiltInName(name) || isNewVariant;
        const layout = { ...bench.work.layout, name: nameless ? basename(file, extname(file)) : name };
        writeFileAtomically(file, serialiseLayout(layout));
        if (earlier?.name === layout.name) chooser.own.forget(earlier);
        chooser.own.keep(layout);
        chooser.edit('name the layout', layout);
        chooser.publish();
        bench.notify('info', `Saved the map as ${file}.`);
      },
    },
  };
}
