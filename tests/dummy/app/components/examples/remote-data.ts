import Component from '@glimmer/component';

type Remote<Data> =
  | { type: 'loading'; progress?: number }
  | { type: 'loaded'; data: Data }
  | { type: 'failed'; error: Error };

export default class RemoteData extends Component {
  requests: Record<string, Remote<string[]>> = {
    Loading: { type: 'loading' },
    Loaded: { type: 'loaded', data: ['Oslo', 'Lima', 'Pune'] },
    Failed: { type: 'failed', error: new Error('The server timed out.') },
  };
}
