import Component from '@glimmer/component';

import PlaceCard from '../cards/place';
import SoundCard from '../cards/sound';

enum Kind {
  Place = 0,
  Sound = 1,
}

type Update =
  | { type: Kind.Place; name: string; address?: string }
  | { type: Kind.Sound; seconds: number; title?: string };

export default class Feed extends Component {
  PlaceCard = PlaceCard;
  SoundCard = SoundCard;

  updates: Record<string, Update> = {
    Place: { type: Kind.Place, name: 'Lake Bled' },
    Sound: { type: Kind.Sound, seconds: 95 },
  };
}
