import Component from '@glimmer/component';

type Reaction =
  | { type: 'Comment'; detail: { author: string; comment: string } }
  | { type: 'Emoji'; detail: string };

export default class OneReaction extends Component {
  reactions: Record<string, Reaction> = {
    Comment: {
      type: 'Comment',
      detail: { author: 'Ines', comment: 'Count me in.' },
    },
    Emoji: { type: 'Emoji', detail: '128077' },
  };
}
