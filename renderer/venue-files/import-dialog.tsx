import { useState, type ReactElement } from 'react';
import { LONGEST_PASTE, type VenuePreview, type VenueSource } from '../../core/protocol/subjects/venue-files';
import { isDirectOut, isSubwoofer } from '../../core/space/feeds/levels';
import type { LayoutReading } from '../../core/space/formats/reading';
import { channelCount, isPannedTo } from '../../core/space/layout';

import { Dialog, showDialog } from '../controls/dialog';
import { fileName } from '../files/file-names';
import { call } from '../studio/connection';
import { goTo } from '../studio/place';
import { useLatestValue } from '../studio/use-latest';
import { ColumnChooser } from './column-chooser';
import { DirectionsDrawing, SideDrawing } from './drawings';
import { ReadingControls } from './reading-controls';
import { Remarks } from './remarks';
import './venue-files.css';

function summary({ layout, format, unscaled }: VenuePreview): string {
  if (!layout) return '';
  const counted = (count: number, thing: string): string | false =>
    count > 0 && `${count} ${thing}${count > 1 ? 's' : ''}`;
  return [
    format === 'table' ? 'Table' : format,
    counted(layout.speakers.filter(isPannedTo).length, 'loudspeaker'),
    counted(layout.speakers.filter(isSubwoofer).length, 'subwoofer'),
    counted(layout.speakers.filter(isDirectOut).length, 'direct out'),
    counted(channelCount(layout), 'channel'),
    unscaled && 'distances not in metres',
  ]
    .filter(Boolean)
    .join(' · ');
}

/** What was settled in the preview. `name` is empty if the layout keeps its own. */
export interface ReadVenue {
  source: VenueSource;
  reading: LayoutReading;
  name: string;
}

interface ImportDialogProps {
  first: VenueSource;
  /** If it fails, the dialog stays. */
  take?(venue: ReadVenue): Promise<unknown>;
  close(venue?: ReadVenue): void;
}

function ImportDialog({ first, take, close }: ImportDialogProps): ReactElement {
  const [source, setSource] = useState(first);
  const [reading, setReading] = useState<LayoutReading>({});
  const [name, setName] = useState('');
  const preview = useLatestValue([source, reading], () => call('venue.preview', { source, reading }));
  const change = (changes: LayoutReading): void => setReading((was) => ({ ...was, ...changes }));
  const blank = 'text' in source && source.text.trim() === '';
  const { layout, table, fault } = preview ?? {};

  async function accept(): Promise<void> {
    // The first of several layouts is on show until another is chosen.
    const venue = { source, reading: { entry: preview?.entries[0], ...reading }, name: name.trim() };
    await take?.(venue);
    close(venue);
  }

  return (
    <Dialog
      title={'path' in source ? `Read ${fileName(source.path)}` : 'Paste a table'}
      width={1400}
      onClose={() => close()}
      buttons={<span className="grow dim clipped">{preview && summary(preview)}</span>}
      cancel="Cancel"
      primary={{ label: 'Use this layout', disabled: blank || Boolean(fault), run: accept }}
    >
      {'text' in source && (
        <textarea
          className="field venue-paste"
          data-focus={blank || undefined}
          aria-label="The table"
          placeholder={'Copy the cells in a spreadsheet, and paste them here.\nchannel\tazimuth\televation\n1\t-30\t0'}
          rows={4}
          wrap="off"
          maxLength={LONGEST_PASTE}
          spellCheck={false}
          value={source.text}
          onChange={({ target }) => {
            setSource({ text: target.value });
            change({ columns: undefined });
          }}
        />
      )}
      <div className="venue-preview">
        <div className="venue-drawings">
          {layout && <DirectionsDrawing layout={layout} />}
          {layout && <SideDrawing layout={layout} unscaled={preview?.unscaled === true} />}
          {blank && <p className="empty">The loudspeakers will be drawn here. Angles or coordinates will do.</p>}
          {fault && !blank && (
            <p className="empty venue-fault" role="alert">
              {fault[0].toUpperCase() + fault.slice(1)}
            </p>
          )}
        </div>
        <div className="column venue-side">
          <div className="form">
            <span>Name</span>
            <input
              className="field"
              aria-label="Name"
              maxLength={200}
              placeholder={layout?.name}
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
            {preview && <ReadingControls {...{ preview, reading, change }} />}
          </div>
          <Remarks texts={preview?.warnings ?? []} />
        </div>
      </div>
      {table && <ColumnChooser table={table} onChange={(columns) => change({ columns })} />}
    </Dialog>
  );
}

/** Resolves to true if the layout was accepted. */
export async function showImport(source: VenueSource): Promise<boolean> {
  const first = 'text' in source ? { text: source.text.slice(0, LONGEST_PASTE) } : source;
  const take = (venue: ReadVenue): Promise<unknown> => call('venue.accept', venue);
  const venue = await showDialog<ReadVenue>((close) => <ImportDialog {...{ first, take, close }} />);
  if (venue) goTo('Loudspeakers');
  return venue !== undefined;
}

/** The same preview, for a file that is not to become the studio's layout. Nothing, if it is cancelled. */
export function previewVenueFile(path: string): Promise<ReadVenue | undefined> {
  return showDialog<ReadVenue>((close) => <ImportDialog first={{ path }} close={close} />);
}
