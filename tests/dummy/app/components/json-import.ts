import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { parseReactions, type ParsedReactions } from 'ember-variants';

import { isRsvp, type PostReaction } from '../post-reaction';
import type PostService from '../services/post';
import RsvpCard from './cards/rsvp';

type Outcome =
  | ({ type: 'parsed' } & ParsedReactions<PostReaction>)
  | { type: 'empty' }
  | { type: 'invalid'; message: string };

const GOOD_DATA = `[
  { "type": "Emoji", "detail": "rocket" },
  { "type": "Comment", "detail": {
    "author": "Bo", "comment": "Hi"
  } },
  { "type": "Rsvp", "detail": {
    "name": "Bo", "baskets": 1
  } }
]`;

const BAD_DATA = `[
  { "type": " emoji ", "detail": 128640 },
  { "type": "Comment", "detail": { "comment": "Hi" } },
  { "type": "Comment" },
  { "type": "Rsvp", "detail": "yes" },
  { "type": "Poll" }
]`;

export default class JsonImport extends Component {
  @service declare post: PostService;

  /** Said beside the button, since the post may be out of sight. */
  @tracked confirmation = '';

  readonly RsvpCard = RsvpCard;

  get text(): string {
    return this.post.jsonDraft ?? GOOD_DATA;
  }

  get outcome(): Outcome {
    // A file saved on Windows may begin with a byte-order mark, which `trim` removes.
    const text = this.text.trim();
    if (!text) return { type: 'empty' };

    try {
      return { type: 'parsed', ...parseReactions(JSON.parse(text), { Rsvp: isRsvp }) };
    } catch (error) {
      return { type: 'invalid', message: error instanceof Error ? error.message : '' };
    }
  }

  edit = ({ target }: Event): void => {
    if (target instanceof HTMLTextAreaElement) this.#show(target.value);
  };

  useBadData = (): void => this.#show(BAD_DATA);

  add = (reactions: PostReaction[]): void => {
    this.post.add(reactions);
    const added = `${reactions.length} ${reactions.length === 1 ? 'reaction' : 'reactions'}`;
    this.confirmation = `Added ${added}. The post now has ${this.post.reactions.length}.`;
  };

  json = (value: unknown): string => JSON.stringify(value);

  #show(text: string): void {
    this.post.jsonDraft = text;
    this.confirmation = '';
  }
}
