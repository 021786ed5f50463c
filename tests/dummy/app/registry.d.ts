import type EmberVariantsRegistry from 'ember-variants/template-registry';

import type CommentForm from './components/comment-form';
import type Confirmation from './components/confirmation';
import type Example from './components/example';
import type Account from './components/examples/account';
import type AuditLog from './components/examples/audit-log';
import type Feed from './components/examples/feed';
import type FilmOrBook from './components/examples/film-or-book';
import type LooseData from './components/examples/loose-data';
import type Reaction from './components/examples/reaction';
import type Reducer from './components/examples/reducer';
import type RemoteData from './components/examples/remote-data';
import type JsonImport from './components/json-import';
import type LatestReaction from './components/latest-reaction';
import type Listing from './components/listing';
import type Picker from './components/picker';
import type Post from './components/post';
import type RsvpForm from './components/rsvp-form';
import type pageTitle from './helpers/page-title';
import type keepInView from './modifiers/keep-in-view';

declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry extends EmberVariantsRegistry {
    CommentForm: typeof CommentForm;
    Confirmation: typeof Confirmation;
    Example: typeof Example;
    'Examples::Account': typeof Account;
    'Examples::AuditLog': typeof AuditLog;
    'Examples::Feed': typeof Feed;
    'Examples::FilmOrBook': typeof FilmOrBook;
    'Examples::LooseData': typeof LooseData;
    'Examples::Reaction': typeof Reaction;
    'Examples::Reducer': typeof Reducer;
    'Examples::RemoteData': typeof RemoteData;
    JsonImport: typeof JsonImport;
    LatestReaction: typeof LatestReaction;
    Listing: typeof Listing;
    Picker: typeof Picker;
    Post: typeof Post;
    RsvpForm: typeof RsvpForm;
    'keep-in-view': typeof keepInView;
    'page-title': typeof pageTitle;
  }
}
