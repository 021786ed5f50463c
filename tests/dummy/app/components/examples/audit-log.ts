import Component from '@glimmer/component';

class User {
  constructor(readonly email: string) {}
}

class Plugin {
  constructor(readonly version: number) {}
}

type Target = User | Plugin | string | number;

export default class AuditLog extends Component {
  User = User;
  Plugin = Plugin;

  targets: Record<string, Target> = {
    User: new User('kim@example.com'),
    Plugin: new Plugin(3),
    Name: 'billing',
    Number: 1042,
  };
}
