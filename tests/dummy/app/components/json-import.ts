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

const LONGEST_ECHO = 80;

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
    // A file saved on Windows may begin with a byte-order mark, which JSON does not allow. It becomes a
    // space, and the blank lines stay, so that an error names the right line.
    const text = this.text.trimEnd().replace(/^\s+/, (blank) => blank.replace(/[^\n]/g, ' '));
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

  /** Enough of an item to know it by. */
  echo = (value: unknown): string => {
    const characters = [...JSON.stringify(value)];
    const rest = characters.length > LONGEST_ECHO ? '…' : '';
    return characters.slice(0, LONGEST_ECHO).join('') + rest;
  };
}
