import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';

import { SAMPLE_REACTIONS, type PostReaction } from '../post-reaction';

/** What a visitor has done on the post's page, kept while they look at the gallery. */
export default class PostService extends Service {
  @tracked reactions: readonly PostReaction[] = SAMPLE_REACTIONS;
  @tracked grouped = true;
  /** What is typed in each box. Until the JSON is edited, it is a sample. */
  @tracked commentDraft = '';
  @tracked basketsDraft = '1';
  @tracked jsonDraft: string | undefined;
  /** The reader's own reaction with each emoji. */
  @tracked private mine: ReadonlyMap<string, PostReaction> = new Map();

  get selected(): string[] {
    return [...this.mine.keys()];
  }

  get latest(): PostReaction | undefined {
    return this.reactions.at(-1);
  }

  add(reactions: readonly PostReaction[]): void {
    this.reactions = [...this.reactions, ...reactions];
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
