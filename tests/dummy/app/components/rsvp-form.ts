import { service } from '@ember/service';
import Component from '@glimmer/component';

import type PostService from '../services/post';

export default class RsvpForm extends Component {
  @service declare post: PostService;

  edit = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement) this.post.basketsDraft = target.value;
  };

  submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const baskets = Number(this.post.basketsDraft);
    this.post.add([{ type: 'Rsvp', detail: { name: 'Guest', baskets } }]);
  };
}
