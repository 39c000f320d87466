import { create } from 'zustand';
import { FolderOpen, SlidersHorizontal } from 'lucide-react';
import { useContext, type FormEvent, type ReactElement } from 'react';
import { DOINGS } from '../../../../../core/composers/words/library/library';
import { LONGEST_QUERY } from '../../../../../core/composers/words/search/query';
import { Button } from '../../../../controls/button';
import { chooseFiles } from '../../../../files/choose-files';
import { send, useStudio } from '../../../../studio/connection';
import { reportFailure } from '../../../../studio/notices';
import { scopedToPiece } from '../../../../studio/piece-scope';
import { EditedClip } from '../../../parameters/edited-clip';
import { editBehaviours } from './behaviours-dialog';
import { Findings } from './findings';
import './words.css';

/** What has been typed for each clip, and chosen, since the last search. It lasts while another page is on show. */
const useDraft = scopedToPiece(
  create<{ typed: ReadonlyMap<string, string>; library?: string }>(() => ({ typed: new Map() })),
  ['library'],
);

useStudio.subscribe(({ composed, wordLibrary }, old) => {
  if (wordLibrary !== old.wordLibrary) useDraft.setState({ library: undefined });
  if (composed === old.composed) return;
  const searched = (composed ?? old.composed)?.id;
  useDraft.setState(({ typed }) => ({ typed: new Map([...typed].filter(([id]) => id !== searched)) }));
});

/** The search box of a soundscape's editor. */
export function WordsBar(): ReactElement {
  const { id } = useContext(EditedClip);
  const composing = useStudio((state) => state.composing);
  const composed = useStudio((state) => (state.composed?.id === id ? state.composed : null));
  const lastLibrary = useStudio((state) => state.wordLibrary);
  const chosen = useDraft((draft) => draft.library);
  const typed = useDraft((draft) => draft.typed.get(id));
  const library = chosen ?? lastLibrary;
  const words = typed ?? composed?.words ?? '';

  async function chooseLibrary(): Promise<string | undefined> {
    const [folder] = await chooseFiles({ mode: 'folder', title: 'Choose a library of sounds' });
    if (folder) useDraft.setState({ library: folder });
    return folder;
  }

  async function compose(event: FormEvent): Promise<void> {
    event.preventDefault();
    const folder = library ?? (await chooseLibrary());
    if (folder) send('words.compose', { id, words, library: folder });
  }

  return (
    <section className="words" aria-label="From words">
      <form className="row" onSubmit={(event) => compose(event).catch(reportFailure)}>
        <input
          className="field grow"
          aria-label="Words"
          placeholder="Compose from words: rain, distant dog, footsteps"
          maxLength={LONGEST_QUERY}
          value={words}
          onChange={({ target }) =>
            useDraft.setState((draft) => ({ typed: new Map(draft.typed).set(id, target.value) }))
          }
        />
        <Button
          type="submit"
          look="primary"
          title="Replace the scene with one made from these words. Undo brings the old one back."
          disabled={composing !== null || words.trim() === ''}
        >
          Compose
        </Button>
        <Button
          icon={FolderOpen}
          title={library ?? 'The folder to search'}
          onClick={() => chooseLibrary().catch(reportFailure)}
        >
          <span className="clipped words-library">{library?.split(/[/\\]/).findLast(Boolean) ?? 'Library…'}</span>
        </Button>
        <Button
          icon={SlidersHorizontal}
          title="How each kind of thing moves and repeats"
          onClick={() => editBehaviours().catch(reportFailure)}
        >
          Behaviours…
        </Button>
      </form>
      {composing ? (
        <div className="row">
          <span className="dim">
            {composing.total > 0
              ? `${DOINGS[composing.doing]}: ${composing.done} of ${composing.total}`
              : 'Looking for sounds'}
          </span>
          <progress
            className="grow"
            aria-label="Composing"
            value={composing.total > 0 ? composing.fraction : undefined}
          />
          <Button onClick={() => send('words.cancel')}>Cancel</Button>
        </div>
      ) : (
        composed && <Findings {...composed} />
      )}
    </section>
  );
}
