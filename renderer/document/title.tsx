import { useEffect, type ReactElement } from 'react';
import { TextField } from '../controls/text-field';
import { send, useStudio } from '../studio/connection';
import { pieceName } from './saving';

export function Title(): ReactElement {
  const { path, unsaved } = useStudio((state) => state.document);
  const title = useStudio((state) => state.piece.title);
  useEffect(() => void (document.title = `${unsaved ? '• ' : ''}${pieceName()} – Spindrift`), [path, title, unsaved]);
  return (
    <div className="row grow" title={path ?? 'Not saved to a file yet'}>
      <TextField
        label="Title of the piece"
        placeholder={path === null ? 'Untitled' : pieceName()}
        value={title}
        onChange={(changed) => send('piece.describe', { title: changed })}
        style={{ background: 'none', fontWeight: 600, fieldSizing: 'content', textOverflow: 'ellipsis' }}
      />
      {unsaved && (
        <span className="dim edited" title="There are changes that are not saved">
          edited
        </span>
      )}
    </div>
  );
}
