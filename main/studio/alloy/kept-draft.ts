/** The Alloy page's settings are part of the work, so that they are undone with the rest, and last from run to run. */
import * as v from 'valibot';
import { draftSchema, type AlloyDraft } from '../../../core/sounds/alloy/draft';
import { jsonFile } from '../../io/settings/settings-file';
import { mergeFields } from '../../io/settings/user-file';
import { DeferredSave } from '../deferred-save';
import { tellKeptBeside } from '../kept-beside';
import { describeFailure, type Workbench } from '../workbench';

declare module '../work' {
  interface Work {
    /** Absent until it is first edited. */
    alloy?: AlloyDraft;
  }
}

const DRAFT = jsonFile({
  subject: 'alloy',
  version: 1,
  schema: v.object({ draft: draftSchema }),
  empty: { draft: {} },
  merge: (base, ours, theirs) => ({ draft: mergeFields(base.draft, ours.draft, theirs.draft) }),
});

export function keepDraft(bench: Workbench): { close(): void } {
  const file = DRAFT.open((error) =>
    bench.notify('warning', `${describeFailure(error)} Until it is mended or removed, the Alloy page is not kept.`),
  );
  const first = file.content.draft;
  const saving = new DeferredSave(
    () => tellKeptBeside(bench, file.save({ draft: bench.state.alloy })),
    (error) => bench.report(error),
  );
  bench.publish({ alloy: first });
  bench.watch(() => {
    const alloy = bench.work.alloy ?? first;
    if (alloy === bench.state.alloy) return;
    bench.publish({ alloy });
    saving.request();
  });
  return saving;
}
