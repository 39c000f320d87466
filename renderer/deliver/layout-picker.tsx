import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { StudioState } from '../../core/protocol/protocol';
import type { MapEntry } from '../../core/protocol/subjects/speakers';
import { chooseFiles } from '../files/choose-files';
import { call, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { useLatestValue } from '../studio/use-latest';
import { previewVenueFile } from '../venue-files/import-dialog';
import { takeVenue } from './plan';

/** No built-in name has a colon. */
const [STUDIO, FILE] = [':studio', ':file'];

const ownMaps = ({ maps }: StudioState): MapEntry[] => maps.filter(({ builtIn }) => !builtIn);

async function pick(choice: string, replace: boolean): Promise<void> {
  if (ownMaps(useStudio.getState()).some(({ id }) => id === choice))
    return takeVenue(await call('layout.get', { id: choice }), replace);
  if (choice !== FILE) return takeVenue(choice === STUDIO ? undefined : choice, replace);
  const paths = await chooseFiles({ mode: replace ? 'open' : 'open-many', title: 'Choose a venue’s loudspeaker file' });
  for (const path of paths) {
    const read = await previewVenueFile(path);
    if (!read) return;
    const { layout, fault } = await call('venue.preview', { source: read.source, reading: read.reading });
    if (!layout) throw new Error(`${path}: ${fault}`);
    takeVenue(layout, replace, read.name || undefined);
  }
}

interface LayoutPickerProps {
  label: string;
  /** What it shows while it is closed. */
  shown: string;
  replace?: boolean;
}

/** A menu of all that a piece can be rendered for. */
export function LayoutPicker({ label, shown, replace = false }: LayoutPickerProps): ReactElement {
  const builtIn = useLatestValue([], () => call('render.layouts')) ?? [];
  const own = useStudio(useShallow(ownMaps));
  return (
    <select
      className="field"
      aria-label={label}
      value=""
      onChange={({ target }) => pick(target.value, replace).catch(reportFailure)}
    >
      <option value="" hidden>
        {shown}
      </option>
      <option value={STUDIO}>The studio’s layout</option>
      <option value={FILE}>A venue’s file…</option>
      <option value="binaural">Binaural</option>
      <option value="ambix">AmbiX</option>
      {own.length > 0 && (
        <optgroup label="Your maps">
          {own.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </optgroup>
      )}
      <optgroup label="Built in">
        {builtIn.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </optgroup>
    </select>
  );
}
