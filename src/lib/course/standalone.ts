import { mount } from 'svelte';
import baseStyles from '../look/base.css?inline';
import { readDocument } from '../scenario/document';
import { readFields } from '../scenario/fields';
import Course from './Course.svelte';
import { findApi, scormStore } from './scorm';
import type { PackageSettings } from './scorm-package';
import { browserStore } from './store';

const { passMark, scenario } = (window as unknown as { mpeCourse: PackageSettings }).mpeCourse;
const api = findApi(window);
const store = api && scormStore(api, passMark);
if (store) addEventListener('pagehide', store.finish);

document.head.prepend(Object.assign(document.createElement('style'), { textContent: baseStyles }));
mount(Course, {
  target: document.body,
  props: {
    store: store ?? browserStore,
    passMark,
    device: scenario ? readFields(readDocument(scenario)) : undefined,
    links: [],
    warning: store ? undefined : 'No learning system answered, so your result will not be reported to one.',
  },
});
