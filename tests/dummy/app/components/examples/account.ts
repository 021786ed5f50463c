import Component from '@glimmer/component';

type Login =
  | { accountType: 'user'; email: string }
  | { accountType: 'admin'; email: string }
  | { accountType: 'system'; systemId: number };

export default class Account extends Component {
  logins: Record<string, Login> = {
    User: { accountType: 'user', email: 'kim@example.com' },
    Admin: { accountType: 'admin', email: 'root@example.com' },
    System: { accountType: 'system', systemId: 42 },
  };
}
