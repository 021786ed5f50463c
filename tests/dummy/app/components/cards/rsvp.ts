import templateOnly from '@ember/component/template-only';

import type { Rsvp } from '../../post-reaction';

export default templateOnly<{ Args: { value: Rsvp } }>();
