import Component from '@glimmer/component';

import type { Rsvp } from '../../post-reaction';

export default class RsvpCard extends Component<{ Args: { value: Rsvp } }> {
  get baskets(): string {
    const { baskets } = this.args.value.detail;
    return `${baskets} ${baskets === 1 ? 'basket' : 'baskets'}`;
  }
}
