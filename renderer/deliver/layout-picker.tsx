import type { ReactElement } from 'react';
import { chooseFiles } from '../files/choose-files';
import { call } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { useLatestValue } from '../studio/use-latest';
import { previewVenueFile } from '../venue-files/import-dialog';
import { takeVenue } from './draft';

/** No built-in name has a colon. */
const [STUDIO, FILE] = [':studio', ':file'];

async function pick(choice: string, replace: boolean): Promise<void> {
  if (choice !== FILE) return takeVenue(choice === STUDIO ? undefined : choice, replace);
  const paths = await chooseFiles({ mode: replace ? 'open' : 'open-many', title: 'Choose a venue’s loudspeaker file' });
  for (const path of paths) {
    const read = await previewVenueFile(path);
    if (!read) return;
    await takeVenue(path, replace, read);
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
      <optgroup label="Built in">
        {builtIn.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </optgroup>
    </select>
  );
}
