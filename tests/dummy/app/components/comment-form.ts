import Component from '@glimmer/component';
import type { CommentReaction } from 'ember-variants';

export default class CommentForm extends Component<{
  Args: { onAdd: (reactions: CommentReaction[]) => void };
}> {
  submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.target;
    if (!(form instanceof HTMLFormElement)) return;

    const comment = new FormData(form).get('comment');
    if (typeof comment !== 'string' || !comment.trim()) return;

    this.args.onAdd([{ type: 'Comment', detail: { author: 'Guest', comment } }]);
    form.reset();
  };
}
