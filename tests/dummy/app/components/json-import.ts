import { service } from '@ember/service';
import Component from '@glimmer/component';
import { match, type ParsedReactions } from 'ember-variants';

import { parsePasted } from '../parse-pasted';
import { MOST_BASKETS, type PostReaction } from '../post-reaction';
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

  readonly RsvpCard = RsvpCard;
  readonly mostBaskets: number = MOST_BASKETS;

  get text(): string {
    const { jsonDrafts, shownJson } = this.post;
    return jsonDrafts[shownJson] ?? match(shownJson, { own: GOOD_DATA, bad: BAD_DATA });
  }

  get outcome(): Outcome {
    // A file saved on Windows may begin with a byte-order mark, which `trim` removes.
    const text = this.text.trim();
    if (!text) return { type: 'empty' };

    try {
      return { type: 'parsed', ...parsePasted(JSON.parse(text)) };
    } catch (error) {
      return { type: 'invalid', message: error instanceof Error ? error.message : '' };
    }
  }

  edit = ({ target }: Event): void => {
    if (!(target instanceof HTMLTextAreaElement)) return;
    this.post.jsonDrafts = { ...this.post.jsonDrafts, [this.post.shownJson]: target.value };
    this.post.confirmation = undefined;
  };

  /** Each of the two texts keeps its edits while the other is shown. */
  swap = (): void => {
    this.post.shownJson = match(this.post.shownJson, { own: 'bad', bad: 'own' });
    this.post.confirmation = undefined;
  };

  add = (reactions: PostReaction[]): void => this.post.add('json', reactions);

  json = (value: unknown): string => JSON.stringify(value);
}
