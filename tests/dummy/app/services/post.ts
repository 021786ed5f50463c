import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';

import { SAMPLE_REACTIONS, type PostReaction } from '../post-reaction';

export type Control = 'comment' | 'rsvp' | 'json' | 'list';

/** What a visitor has done on the post's page, kept while they look at the gallery. */
export default class PostService extends Service {
  @tracked reactions: readonly PostReaction[] = SAMPLE_REACTIONS;
  @tracked grouped = true;
  /** Only the last action has one, so none is ever out of date. */
  @tracked confirmation: { control: Control; text: string } | undefined;
  /** What is typed in each box. Until the JSON is edited, it is a sample. */
  @tracked commentDraft = '';
  @tracked basketsDraft = '1';
  @tracked jsonDrafts: Readonly<{ own?: string; bad?: string }> = {};
  @tracked shownJson: 'own' | 'bad' = 'own';
  /** The reader's own reaction with each emoji. */
  @tracked private mine: ReadonlyMap<string, PostReaction> = new Map();

  get selected(): string[] {
    return [...this.mine.keys()];
  }

  get latest(): PostReaction | undefined {
    return this.reactions.at(-1);
  }

  add(control: Control, reactions: readonly PostReaction[]): void {
    this.reactions = [...this.reactions, ...reactions];
    const added = `${reactions.length} ${reactions.length === 1 ? 'reaction' : 'reactions'}`;
    this.confirm(control, `Added ${added}. The post now has ${this.reactions.length}.`);
  }

  confirm(control: Control, text: string): void {
    this.confirmation = { control, text };
  }

  toggle = (emoji: string): void => {
    const mine = new Map(this.mine);
    const given = mine.get(emoji);

    if (given) {
      mine.delete(emoji);
      this.reactions = this.reactions.filter((reaction) => reaction !== given);
    } else {
      const reaction: PostReaction = { type: 'Emoji', detail: emoji };
      mine.set(emoji, reaction);
      this.reactions = [...this.reactions, reaction];
    }
    this.mine = mine;
    this.confirmation = undefined;
  };

  toggleGrouping = (): void => {
    this.grouped = !this.grouped;
    this.confirm('list', this.grouped ? 'The emoji are grouped.' : 'Each emoji is shown apart.');
  };

  clear = (): void => {
    this.reactions = [];
    this.mine = new Map();
    this.confirm('list', 'The post has no reactions now.');
  };
}
