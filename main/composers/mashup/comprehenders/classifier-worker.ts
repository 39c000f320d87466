import { InputError } from '../../../../core/base/input-error';
import { serve } from '../../../io/threads/serve';
import { loadClassifier, type ClassifierChoice, type Labelled } from './classifier';

let loaded: Awaited<ReturnType<typeof loadClassifier>> | undefined;

/** A thread keeps to the first model that it loads. */
async function classify({ choice, image }: { choice: ClassifierChoice; image: Uint8Array }): Promise<Labelled> {
  try {
    loaded ??= await loadClassifier(choice);
    return await loaded(image);
  } catch (error) {
    throw new InputError((error as Error).message);
  }
}

export const classifying = serve({ classify });
