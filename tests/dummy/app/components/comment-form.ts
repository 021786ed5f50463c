import { service } from '@ember/service';
import Component from '@glimmer/component';

import type PostService from '../services/post';

export default class CommentForm extends Component {
  @service declare post: PostService;

  edit = ({ target }: Event): void => {
    if (target instanceof HTMLTextAreaElement) this.post.commentDraft = target.value;
    this.post.confirmation = undefined;
  };

  submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const comment = this.post.commentDraft;
    if (!comment.trim()) {
      this.post.confirm('comment', 'Nothing was added. A comment needs more than spaces.');
      return;
    }

    this.post.add('comment', [{ type: 'Comment', detail: { author: 'Guest', comment } }]);
    this.post.commentDraft = '';
  };
}
