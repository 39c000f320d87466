import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { LIMITS } from '../../core/base/limits';
import type { OlderWorkFacts } from '../../core/protocol/subjects/export';
import type { LayoutReading } from '../../core/space/formats/reading';
import { channelCount } from '../../core/space/layout';
import { Button } from '../controls/button';
import { Dialog, showDialog } from '../controls/dialog';
import { NumberField } from '../controls/number-field';
import { chooseFiles } from '../files/choose-files';
import { fileName, hasExtension, SOUND_EXTENSIONS } from '../files/file-names';
import { call, useStudio } from '../studio/connection';
import { goTo } from '../studio/place';
import { useLatestValue } from '../studio/use-latest';
import { previewVenueFile } from '../venue-files/import-dialog';
import { LayoutChoice } from './layout-choice';
import { Remarks } from './remarks';

const CONVENTIONS = [
  ['ambix', 'Ambisonics: AmbiX (ACN, SN3D)'],
  ['fuma', 'Ambisonics: FuMa (B-format)'],
  ['n3d', 'Ambisonics: ACN, N3D'],
] as const;

interface Origin {
  madeFor: string | null;
  reading?: LayoutReading;
}

function firstGuess({ files, channels, fits }: OlderWorkFacts): string | null {
  if (hasExtension(files[0], ['amb']) && fits.includes('fuma')) return 'fuma';
  if (/ambix/i.test(fileName(files[0])) && fits.includes('ambix')) return 'ambix';
  if (channelCount(useStudio.getState().layout) === channels) return null;
  return fits.find((name) => name.startsWith('ring')) ?? fits[0] ?? null;
}

interface ChannelsProps {
  paths: string[];
  channels: number;
  places: string[];
  onOrder(paths: string[]): void;
}

function Channels({ paths, channels, places, onOrder }: ChannelsProps): ReactElement {
  const swap = (a: number, b: number): void => onOrder(paths.with(a, paths[b]).with(b, paths[a]));
  return (
    <ol className="export-channels" aria-label="Channels">
      {Array.from({ length: channels }, (_, index) => (
        <li key={paths.length > 1 ? paths[index] : index} className="row">
          <span className="dim export-number">{index + 1}</span>
          {paths.length > 1 && (
            <span className="grow clipped" title={paths[index]}>
              {fileName(paths[index])}
            </span>
          )}
          <span className={paths.length > 1 ? 'dim' : undefined}>
            {places[index] ?? (places.length > 0 && 'left out')}
          </span>
          {paths.length > 1 && (
            <>
              <Button
                look="quiet"
                icon={ChevronUp}
                label="Move up"
                disabled={index === 0}
                onClick={() => swap(index, index - 1)}
              />
              <Button
                look="quiet"
                icon={ChevronDown}
                label="Move down"
                disabled={index === channels - 1}
                onClick={() => swap(index, index + 1)}
              />
            </>
          )}
        </li>
      ))}
    </ol>
  );
}

function OlderWorkDialog({ work, close }: { work: OlderWorkFacts; close(): void }): ReactElement {
  const [paths, setPaths] = useState(work.files);
  const [origin, setOrigin] = useState<Origin>(() => ({ madeFor: firstGuess(work) }));
  const [start, setStart] = useState(0);
  const [adding, setAdding] = useState(false);
  const found = useLatestValue([paths, origin], () => call('recording.check', { paths, ...origin }));

  async function takeMap(madeFor: string): Promise<void> {
    const read = await previewVenueFile(madeFor);
    if (read) setOrigin({ madeFor, reading: read.reading });
  }

  async function add(): Promise<void> {
    setAdding(true);
    await call('recording.add', { paths, ...origin, start }).finally(() => setAdding(false));
    close();
    goTo('Timeline');
  }
  const { name, channels, sampleRate, duration, fits } = work;
  const places = found?.places ?? [];
  return (
    <Dialog
      title="Add older work"
      width={540}
      onClose={() => close()}
      cancel="Cancel"
      primary={{ label: 'Add to the timeline', disabled: adding || Boolean(found?.problem), run: add }}
    >
      <p>
        {name}{' '}
        <span className="dim">
          · {channels === 1 ? 'mono' : `${channels} channels`} · {sampleRate / 1000} kHz · {duration.toFixed(1)} s
        </span>
      </p>
      <div className="form export-form">
        <span>Made for</span>
        <LayoutChoice
          label="Made for"
          others={CONVENTIONS}
          likely={fits}
          value={origin.madeFor}
          onChange={(madeFor) => setOrigin({ madeFor })}
          onFile={takeMap}
        />
        <span>Begins at</span>
        <NumberField
          label="Begins at"
          edge="start"
          unit="s"
          min={0}
          max={LIMITS.seconds}
          value={start}
          onChange={(value) => setStart(value)}
        />
      </div>
      {(paths.length > 1 || places.length > 0) && (
        <Channels paths={paths} channels={channels} places={places} onOrder={setPaths} />
      )}
      <Remarks level="danger" lines={found?.problem ? [found.problem] : []} />
      <Remarks level="warning" lines={found?.warnings ?? []} />
    </Dialog>
  );
}

export async function addOlderWork(): Promise<void> {
  const title = 'Choose a multichannel file, or a mono file for each channel';
  const paths = await chooseFiles({ mode: 'open-many', title, extensions: SOUND_EXTENSIONS });
  if (paths.length === 0) return;
  const work = await call('recording.inspect', { paths });
  await showDialog((close) => <OlderWorkDialog work={work} close={close} />);
}
