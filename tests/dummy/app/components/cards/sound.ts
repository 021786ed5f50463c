import templateOnly from '@ember/component/template-only';

export default templateOnly<{ Args: { value: { seconds: number } }; Element: HTMLElement }>();
