import { service } from '@ember/service';
import Component from '@glimmer/component';

import type PostService from '../services/post';
import type { Control } from '../services/post';

/** What a control has just done. It stands beside that control, since the post may be out of sight. */
export default class Confirmation extends Component<{
  Args: { of: Control };
  Element: HTMLParagraphElement;
}> {
  @service declare post: PostService;

  get text(): string {
    const { confirmation } = this.post;
    return confirmation?.control === this.args.of ? confirmation.text : '';
  }
}
