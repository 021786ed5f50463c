import type { TOC } from '@ember/component/template-only';

interface CommentSignature {
  Args: { author: string | null | undefined; text: string };
}

// `<bdi>` and `dir` keep a right-to-left name or text from reordering what is around it.
const Comment: TOC<CommentSignature> = <template>
  <div class="comment">
    <p class="comment-author"><bdi>{{if @author @author "Someone"}}</bdi> says:</p>
    <p class="comment-body" dir="auto">{{@text}}</p>
  </div>
</template>;

export default Comment;
