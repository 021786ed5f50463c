export { isCommentReaction as default } from '../reactions/guards.ts';
