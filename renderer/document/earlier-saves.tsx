import type { ReactElement } from 'react';
import { Button } from '../controls/button';
import { Dialog, showDialog } from '../controls/dialog';
import { call, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';

function EarlierSaves({ close }: { close(): void }): ReactElement {
  const saves = useStudio((state) => state.earlierSaves);
  return (
    <Dialog title="Earlier saves" onClose={close} cancel="Close">
      <p className="dim">Bringing one back is an edit, which can be undone. The file stays as it is until you save.</p>
      {saves.map(({ id, savedAt, bytes }) => (
        <div key={id} className="row">
          <span className="grow">{new Date(savedAt).toLocaleString()}</span>
          <span className="dim">{(bytes / 1000).toLocaleString(undefined, { maximumFractionDigits: 1 })} kB</span>
          <Button onClick={() => call('piece.restore', { id }).then(close, reportFailure)}>Bring back</Button>
        </div>
      ))}
    </Dialog>
  );
}

export function showEarlierSaves(): Promise<void> {
  return showDialog((close) => <EarlierSaves close={() => close()} />);
}
