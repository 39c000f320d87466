/** What is asked before each kind of job, and how the answers begin it. */
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { LIMITS } from '../../core/base/limits';
import { MOST_ADM_TRACKS, type ExportKind } from '../../core/protocol/subjects/export';
import { Segments, Select, Switch } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { TextField } from '../controls/text-field';
import { pieceName } from '../document/saving';
import { chooseFiles } from '../files/choose-files';
import { call } from '../studio/connection';
import { scopedToPiece } from '../studio/piece-scope';
import { LayoutChoice } from './layout-choice';

interface Settings {
  sampleRate: number;
  tracks: number;
  layout: string | null;
  bits: '24' | '32f';
  stops: boolean;
  seconds: number;
  /** Without it, the piece's. */
  folderName?: string;
}

/** Kept from one export to the next. Where to stop and the folder's name are the piece's. */
const useSettings = scopedToPiece(
  create<Settings>(() => ({
    sampleRate: 48_000,
    tracks: MOST_ADM_TRACKS,
    layout: null,
    bits: '32f',
    stops: false,
    seconds: 60,
  })),
  ['sampleRate', 'tracks', 'layout', 'bits'],
);
const set = useSettings.setState;

const SAMPLE_RATES = [44_100, 48_000, 88_200, 96_000].map((rate) => [rate, `${rate / 1000} kHz`] as const);
const STEM_OUTPUTS = [
  ['ambix', 'AmbiX'],
  ['binaural', 'Binaural'],
] as const;
const DEPTHS = [
  ['32f', '32-bit float'],
  ['24', '24-bit'],
] as const;

const PURPOSES: Record<ExportKind, string> = {
  adm: 'One BW64 file in which every event is an object and the rooms are a bed, for any ADM renderer. If more places sound at once than there are tracks, near ones are merged, and you are told by how much.',
  reaper:
    'A project with a multichannel stem for each clip, in its place on the timeline. The stems carry the mix, and sum to the render.',
  list: 'A CSV file with a row for each event, for a spreadsheet or a script. The events carry as much of the mix as they can, and you are told what they leave out.',
  collect:
    'A new folder with a copy of the piece and of all its sounds, named so that it opens on any machine and system.',
};

export function ExportSettings({ kind }: { kind: ExportKind }): ReactElement {
  const { sampleRate, tracks, layout, bits, stops, seconds, folderName = pieceName() } = useSettings();
  return (
    <>
      <p className="dim">{PURPOSES[kind]}</p>
      <div className="form export-form">
        {kind === 'collect' && (
          <>
            <span>Folder’s name</span>
            <TextField label="Folder’s name" value={folderName} onChange={(name) => set({ folderName: name })} />
          </>
        )}
        {kind === 'adm' && (
          <>
            <span>At most</span>
            <NumberField
              label="Most tracks"
              unit="tracks"
              integer
              min={1}
              max={MOST_ADM_TRACKS}
              value={tracks}
              onChange={(value) => set({ tracks: value })}
            />
          </>
        )}
        {kind === 'reaper' && (
          <>
            <span>Stems for</span>
            <LayoutChoice
              label="Stems for"
              others={STEM_OUTPUTS}
              value={layout}
              onChange={(value) => set({ layout: value })}
            />
            <span>Samples</span>
            <Segments label="Samples" options={DEPTHS} value={bits} onChange={(value) => set({ bits: value })} />
          </>
        )}
        {(kind === 'adm' || kind === 'reaper') && (
          <>
            <span>Sample rate</span>
            <Select
              label="Sample rate"
              options={SAMPLE_RATES}
              value={sampleRate}
              onChange={(value) => set({ sampleRate: value })}
            />
          </>
        )}
        {kind !== 'collect' && (
          <>
            <Switch label="Stop at" value={stops} onChange={(value) => set({ stops: value })} />
            <NumberField
              label="Time to stop at"
              edge="end"
              unit="s"
              min={0.1}
              max={LIMITS.seconds}
              disabled={!stops}
              value={seconds}
              onChange={(value) => set({ seconds: value })}
            />
          </>
        )}
      </div>
    </>
  );
}

/** Asks where, and begins the job unless that is cancelled. */
export async function beginExport(kind: ExportKind): Promise<void> {
  const { sampleRate, tracks, layout, bits, stops, seconds, folderName = pieceName() } = useSettings.getState();
  if (kind === 'collect') {
    const [parent] = await chooseFiles({ mode: 'folder', title: `Where to make the folder “${folderName}”` });
    if (parent === undefined) return;
    await call('export.collect', { parent, name: folderName });
    return set({ folderName: undefined });
  }
  const [title, extension, name] = {
    adm: ['Save the ADM file', 'wav', `${pieceName()} ADM`],
    reaper: ['Save the REAPER project', 'rpp', pieceName()],
    list: ['Save the event list', 'csv', pieceName()],
  }[kind];
  const [path] = await chooseFiles({ mode: 'save', title, extensions: [extension], name: `${name}.${extension}` });
  if (path === undefined) return;
  const delivery = { path, seconds: stops ? seconds : undefined };
  if (kind === 'adm') await call('export.adm', { ...delivery, sampleRate, tracks });
  else if (kind === 'reaper') await call('export.reaper', { ...delivery, sampleRate, layout, bits });
  else await call('export.list', delivery);
}
