import { CircleCheck } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Exporting, ExportKind } from '../../core/protocol/subjects/export';
import { Button } from '../controls/button';
import { Dialog, showDialog } from '../controls/dialog';
import { call, send, useStudio } from '../studio/connection';
import { beginExport, ExportSettings } from './export-settings';
import { Remarks } from './remarks';

const TITLES: Record<ExportKind, string> = {
  adm: 'Export ADM objects',
  reaper: 'Export a REAPER project',
  list: 'Export an event list',
  collect: 'Collect the piece and its sounds',
};
const WIDTH = 500;

function Progress({ job, close }: { job: Exporting; close(): void }): ReactElement {
  const cancel = <Button onClick={() => send('export.cancel')}>Cancel</Button>;
  return (
    <Dialog
      title={TITLES[job.kind]}
      width={WIDTH}
      onClose={close}
      buttons={cancel}
      primary={{ label: 'Go on in the background' }}
    >
      <p className="dim">{job.path}</p>
      <div className="row">
        <progress className="grow export-progress" aria-label="Progress" max={100} value={job.percent} />
        <span className="export-percent">{job.percent}%</span>
      </div>
    </Dialog>
  );
}

function Outcome({ job, close }: { job: Exporting; close(): void }): ReactElement {
  function finish(): void {
    close();
    send('export.cancel');
  }
  return (
    <Dialog title={TITLES[job.kind]} width={WIDTH} onClose={finish} primary={{ label: 'Done' }}>
      <div className="export-remarks export-done" role="status">
        <CircleCheck size={14} aria-hidden />
        <p>
          {job.path}
          <span className="dim">{job.facts.map((fact) => `\n${fact}`)}</span>
        </p>
      </div>
      <Remarks level="warning" lines={job.warnings} />
    </Dialog>
  );
}

function Setup({ kind, failure, close }: { kind: ExportKind; failure: string[]; close(): void }): ReactElement {
  const [refusal, setRefusal] = useState<string>();
  function leave(): void {
    close();
    if (failure.length > 0) send('export.cancel');
  }
  const label = kind === 'collect' ? 'Collect…' : 'Export…';
  const run = (): Promise<void> => beginExport(kind).catch(({ message }: Error) => setRefusal(message));
  return (
    <Dialog title={TITLES[kind]} width={WIDTH} onClose={leave} cancel="Close" primary={{ label, run }}>
      <ExportSettings kind={kind} />
      <Remarks level="danger" lines={refusal === undefined ? failure : [refusal]} />
    </Dialog>
  );
}

function ExportDialog({ kind, close }: { kind: ExportKind; close(): void }): ReactElement {
  const job = useStudio((state) => state.exporting);
  if (job?.stage === 'running') return <Progress job={job} close={close} />;
  if (job?.stage === 'done') return <Outcome job={job} close={close} />;
  return <Setup kind={job?.kind ?? kind} failure={job?.facts ?? []} close={close} />;
}

/** Shows the job under way or its outcome, and where there is none, the settings for one of this kind. */
export function showExportJob(kind: ExportKind): Promise<void> {
  return showDialog((close) => <ExportDialog kind={kind} close={close} />);
}

/** To ask for a new job is to have finished with the last one's report. */
export async function showExport(kind: ExportKind): Promise<void> {
  if (useStudio.getState().exporting?.stage !== 'running') await call('export.cancel');
  await showExportJob(kind);
}
