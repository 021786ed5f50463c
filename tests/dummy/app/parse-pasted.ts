import { parseReactions, type ParsedReactions, type RejectedReaction } from 'ember-variants';

import { faultInRsvp, isRsvp, type PostReaction } from './post-reaction';

/** As `parseReactions`, but it says why an RSVP was refused, and refuses a blank comment as the form does. */
export function parsePasted(json: unknown): ParsedReactions<PostReaction> {
  if (!Array.isArray(json)) return parseReactions(json);

  const parsed: ParsedReactions<PostReaction> = { reactions: [], rejected: [] };
  json.forEach((input: unknown, index) => {
    const { reactions, rejected } = parseReactions([input], { Rsvp: isRsvp });
    const [reason] = [...rejected.map(reasonFor), ...reactions.map(faultInComment)];
    if (reason) parsed.rejected.push({ index, reason, input });
    else parsed.reactions.push(...reactions);
  });
  return parsed;
}

// A guard can only say no, so the cause is worked out from the item.
function reasonFor({ input, reason }: RejectedReaction): string {
  const { type, detail }: Record<string, unknown> = Object(input);
  const isMeantAsRsvp = typeof type === 'string' && type.trim().toLowerCase() === 'rsvp';
  return (isMeantAsRsvp && faultInRsvp(detail)) || reason;
}

function faultInComment(reaction: PostReaction): string | undefined {
  const isBlank = reaction.type === 'Comment' && !reaction.detail.comment.trim();
  return isBlank ? 'detail.comment must not be blank' : undefined;
}
