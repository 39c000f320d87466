import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ExportKind } from '../../core/protocol/subjects/export';
import { Button } from '../controls/button';
import { useStudio } from '../studio/connection';
import { showExportJob } from './export-dialog';

const NAMES: Record<ExportKind, string> = {
  adm: 'ADM export',
  reaper: 'REAPER export',
  list: 'List export',
  collect: 'Collecting',
};

/** The way back to a job that was left to go on in the background. It stays until the report has been seen. */
export function ExportStatus(): ReactElement | null {
  const job = useStudio((state) => state.exporting);
  if (!job) return null;
  const { kind, stage, percent, warnings } = job;
  const look = stage === 'failed' ? 'danger' : warnings.length > 0 ? 'warning' : 'done';
  const icon = { danger: CircleAlert, warning: TriangleAlert, done: CircleCheck }[look];
  return (
    <Button
      look="quiet"
      className={`export-${look}`}
      icon={stage === 'running' ? undefined : icon}
      onClick={() => showExportJob(kind)}
    >
      {NAMES[kind]}{' '}
      {stage === 'running' ? <progress className="export-progress export-small" max={100} value={percent} /> : stage}
    </Button>
  );
}
