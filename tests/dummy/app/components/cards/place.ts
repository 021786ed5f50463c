import templateOnly from '@ember/component/template-only';

export default templateOnly<{ Args: { value: { name: string } }; Element: HTMLElement }>();
