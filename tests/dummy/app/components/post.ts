import { service } from '@ember/service';
import Component from '@glimmer/component';

import type PostService from '../services/post';
import RsvpCard from './cards/rsvp';

/** A post and its controls. The block stands beside it. */
export default class Post extends Component<{ Blocks: { default: [] } }> {
  @service declare post: PostService;

  readonly RsvpCard = RsvpCard;
  readonly choices: readonly string[] = ['+1', 'hooray', 'heart', 'rocket'];
}
