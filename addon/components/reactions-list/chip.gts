import type { TOC } from '@ember/component/template-only';
import { on } from '@ember/modifier';

interface ChipSignature {
  Args: { selected: boolean; onClick: (() => void) | undefined };
  Blocks: { default: [] };
}

/** A toggle button if there is an `@onClick`, and plain text otherwise, which cannot be pressed. */
const Chip: TOC<ChipSignature> = <template>
  {{#if @onClick}}
    <button
      type="button"
      class="reaction-chip"
      aria-pressed={{if @selected "true" "false"}}
      {{on "click" @onClick}}
    >{{yield}}</button>
  {{else}}
    <span class="reaction-chip" aria-current={{if @selected "true"}}>{{yield}}</span>
  {{/if}}
</template>;

export default Chip;
