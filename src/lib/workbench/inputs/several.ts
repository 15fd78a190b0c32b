/* What the inputs load once there are several radios or options. */
export { default as OptionList } from './OptionList.svelte';
export { addRadio } from './radio-edits';
export { default as RadioActions } from './RadioActions.svelte';
export { default as RadioList } from './RadioList.svelte';
