import { service } from '@ember/service';
import Component from '@glimmer/component';

import { MOST_BASKETS } from '../post-reaction';
import type PostService from '../services/post';

export default class RsvpForm extends Component {
  @service declare post: PostService;

  readonly mostBaskets: number = MOST_BASKETS;

  edit = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement) this.post.basketsDraft = target.value;
    this.post.confirmation = undefined;
  };

  submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const baskets = Number(this.post.basketsDraft);
    this.post.add('rsvp', [{ type: 'Rsvp', detail: { name: 'Guest', baskets } }]);
  };
}
