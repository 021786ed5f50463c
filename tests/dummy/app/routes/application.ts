import Route from '@ember/routing/route';
import type RouterService from '@ember/routing/router-service';
import { service } from '@ember/service';

/** Each page opens at its top. The browser would put it back before Ember has rendered it, and miss. */
export default class ApplicationRoute extends Route {
  @service declare router: RouterService;

  override activate(): void {
    history.scrollRestoration = 'manual';
    this.router.on('routeDidChange', () => scrollTo(0, 0));
  }
}
