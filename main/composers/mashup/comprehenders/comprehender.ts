import type { Comprehension } from '../../../../core/composers/mashup/genome-words';
import type { ComprehenderId } from '../../../../core/composers/mashup/sources';

/** What there is to understand of one file. */
export interface Material {
  tags: readonly string[];
  text: string;
  image?: Uint8Array;
}

/** The relation Φ of the paper, from a file back to queries. */
export interface Comprehender {
  readonly id: ComprehenderId;
  /** Empty if the material has nothing of its kind. */
  comprehend(material: Material): Promise<Comprehension>;
}
