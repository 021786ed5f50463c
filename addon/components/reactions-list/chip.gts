import type { TOC } from '@ember/component/template-only';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';

interface ChipSignature {
  Args: { emoji: string; selected: boolean; onReact: ((emoji: string) => unknown) | undefined };
  Blocks: { default: [] };
}

// Passes the emoji alone, without the click event.
const react = (onReact: (emoji: string) => unknown, emoji: string): unknown => onReact(emoji);

/** A toggle button if there is an `@onReact`, and plain text otherwise. */
const Chip: TOC<ChipSignature> = <template>
  {{#if @onReact}}
    <button
      type="button"
      class="reaction-chip"
      aria-pressed={{if @selected "true" "false"}}
      {{on "click" (fn react @onReact @emoji)}}
    >{{yield}}</button>
  {{else}}
    <span class="reaction-chip">{{yield}}</span>
  {{/if}}
</template>;

export default Chip;
