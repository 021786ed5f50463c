import templateOnly from '@ember/component/template-only';

import type { PostReaction } from '../post-reaction';

export default templateOnly<{ Args: { reaction: PostReaction } }>();
