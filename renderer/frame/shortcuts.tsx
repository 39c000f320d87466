import { Dialog, showDialog } from '../controls/dialog';
import { usePlace } from '../studio/place';
import type { Action } from './feature';
import { shownKeys } from './keys';

/** Those of the page on show come first. */
export function showShortcuts(actions: Action[]): Promise<void> {
  const { page } = usePlace.getState();
  const keyed = actions.filter(({ keys }) => keys);
  const placeOf = ({ pages }: Action): string => pages?.join(' and ') ?? 'Everywhere';
  const isHere = ({ pages }: Action): boolean => pages?.includes(page) === true;
  const places = new Set([...keyed.filter(isHere), ...keyed].map(placeOf));
  return showDialog((close) => (
    <Dialog title="Keyboard shortcuts" width={1000} onClose={close} primary={{ label: 'Close' }}>
      <div className="shortcuts">
        {[...places].map((place) => (
          <section key={place}>
            <h3 className="heading">{place}</h3>
            <div>
              {keyed
                .filter((action) => placeOf(action) === place)
                .map(({ id, label, keys = [] }) => (
                  <p key={id} className="row">
                    <span className="grow">{label}</span>
                    <kbd>{shownKeys(keys[0])}</kbd>
                  </p>
                ))}
            </div>
          </section>
        ))}
      </div>
    </Dialog>
  ));
}
