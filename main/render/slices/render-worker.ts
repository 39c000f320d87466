import { serve } from '../../threads/serve';
import { createRenderers } from './renderers';

serve(createRenderers());
