/** From an address, such as `rate/position/add`, back to what was declared there. */
import { InputError } from '../input-error';
import { likelyMeant, quoted } from '../text/wording';
import { listParameters, type Parameter, type ParameterGroup, type ParameterTable } from './parameters';

/** The groups that an address leads through, then what it names. Empty if it names nothing. */
function along(table: ParameterTable, address: string): (Parameter | ParameterGroup)[] {
  const passed = [];
  let members = table;
  for (const name of address.split('/')) {
    if (!Object.hasOwn(members, name)) return [];
    const member = members[name];
    passed.push(member);
    members = member.kind === 'group' ? member.members : {};
  }
  return passed;
}

export function parameterAt(table: ParameterTable, address: string): Parameter {
  const found = along(table, address).at(-1);
  if (found && found.kind !== 'group') return found;
  const known = listParameters(table).map(([other]) => other);
  const meant = likelyMeant(address, known);
  throw new InputError(`There is no setting ${quoted(address)}.${meant ? ` Did you mean "${meant}"?` : ''}`);
}

/** An address in words: "Rate position add". */
export function labelAt(table: ParameterTable, address: string): string {
  return along(table, address)
    .map(({ label }, depth) => (depth === 0 ? label : label.toLowerCase()))
    .join(' ');
}
