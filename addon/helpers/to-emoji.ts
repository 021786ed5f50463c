export { toEmoji as default } from '../reactions/emoji.ts';
