import { useState, type ReactElement } from 'react';
import { LAYOUT_FORMATS, LAYOUT_WRITERS, type LayoutFormat } from '../../core/space/formats/write/write-layout';
import { Segments } from '../controls/choices';
import { Dialog, showDialog } from '../controls/dialog';
import { chooseFiles } from '../files/choose-files';
import { asFileName, fileName } from '../files/file-names';
import { call, useStudio } from '../studio/connection';
import { notify } from '../studio/notices';
import { Remarks } from './remarks';
import './venue-files.css';

const USES: Record<LayoutFormat, string> = {
  spindrift: 'Keeps everything. For Spindrift on another machine, or on the command line.',
  iem: 'For the IEM Plug-in Suite and SPARTA. Azimuth is positive to the left.',
  spatgris: 'A speaker setup for SpatGRIS 3 and later, as a dome.',
  csv: 'For a spreadsheet. Azimuth is positive to the right, as its heading says.',
};

function ExportDialog({ close }: { close(): void }): ReactElement {
  const layout = useStudio((state) => state.layout);
  const [format, setFormat] = useState<LayoutFormat>('spindrift');
  const { ending, write } = LAYOUT_WRITERS[format];
  const { text, warnings } = write(layout);

  async function save(): Promise<void> {
    const [path] = await chooseFiles({
      mode: 'save',
      title: 'Export the layout',
      extensions: ending.split('.').slice(-1),
      name: asFileName(layout.name) + ending,
    });
    if (path === undefined) return;
    await call('venue.export', { path, format });
    notify('info', `Saved ${fileName(path)}.`);
    close();
  }

  return (
    <Dialog
      title={`Export ${layout.name}`}
      width={640}
      onClose={close}
      cancel="Cancel"
      primary={{ label: 'Export…', run: save }}
    >
      <div className="row">
        <Segments<LayoutFormat>
          label="Format"
          value={format}
          options={LAYOUT_FORMATS.map((each) => [each, LAYOUT_WRITERS[each].title] as const)}
          onChange={setFormat}
        />
      </div>
      <p className="dim">{USES[format]}</p>
      <textarea className="field venue-paste" aria-label="The file" rows={14} wrap="off" readOnly value={text} />
      <Remarks texts={warnings} />
    </Dialog>
  );
}

export function showExport(): Promise<void> {
  return showDialog((close) => <ExportDialog close={() => close()} />);
}
