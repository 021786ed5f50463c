export { isReaction as default } from '../reactions/guards.ts';
