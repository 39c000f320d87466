import { serve } from '../../../io/threads/serve';
import { createRenderers } from './renderers';

serve(createRenderers());
