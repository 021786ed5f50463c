import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import { SAMPLE_REACTIONS, type PostReaction } from '../post-reaction';
import RsvpCard from './cards/rsvp';

/** A post and its controls. The block stands beside it. */
export default class Post extends Component<{ Blocks: { default: [] } }> {
  @tracked reactions: readonly PostReaction[] = SAMPLE_REACTIONS;
  @tracked grouped = true;
  /** The reader's own reaction with each emoji. */
  @tracked private mine: ReadonlyMap<string, PostReaction> = new Map();

  readonly RsvpCard = RsvpCard;
  readonly choices: readonly string[] = ['+1', 'hooray', 'heart', 'rocket'];

  get selected(): string[] {
    return [...this.mine.keys()];
  }

  get latest(): PostReaction | undefined {
    return this.reactions.at(-1);
  }

  add = (reactions: readonly PostReaction[]): void => {
    this.reactions = [...this.reactions, ...reactions];
  };

  toggle = (emoji: string): void => {
    const mine = new Map(this.mine);
    const given = mine.get(emoji);

    if (given) {
      mine.delete(emoji);
      this.reactions = this.reactions.filter((reaction) => reaction !== given);
    } else {
      const reaction: PostReaction = { type: 'Emoji', detail: emoji };
      mine.set(emoji, reaction);
      this.add([reaction]);
    }
    this.mine = mine;
  };

  toggleGrouping = (): void => {
    this.grouped = !this.grouped;
  };

  clear = (): void => {
    this.reactions = [];
    this.mine = new Map();
  };
}
