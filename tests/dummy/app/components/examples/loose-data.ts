import Component from '@glimmer/component';

// `type: string` tells no members apart, so only a guard can narrow this.
type FromApi = { type: string; detail: string | { author: string; comment: string } };

export default class LooseData extends Component {
  items: Record<string, FromApi> = {
    Comment: { type: 'Comment', detail: { author: 'Ines', comment: 'Nice' } },
    Emoji: { type: 'Emoji', detail: '128640' },
    Broken: { type: 'Comment', detail: 'oops' },
  };
}
