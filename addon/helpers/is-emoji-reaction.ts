export { isEmojiReaction as default } from '../reactions/guards.ts';
