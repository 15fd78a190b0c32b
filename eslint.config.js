import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of src/lib imports only those before it. */
const layers = [
  'physics',
  'standards',
  'scenario',
  'places',
  'assessment',
  'wording',
  'tables',
  'look',
  'scene',
  'plots',
  'workbench',
  'explorer',
  'report',
  'embed',
  'course',
];
const pureLayers = layers.slice(0, layers.indexOf('look'));

const layerRules = layers.map((layer, index) => {
  const later = [...layers.slice(index + 1), 'routes', 'cli', 'library'];
  const pure = pureLayers.includes(layer);
  const patterns = [
    {
      regex: `^((\\.\\./)+|\\$lib/)(${later.join('|')})/`,
      message: `${layer} may import only the folders before it.`,
    },
    { regex: '^\\$app/', message: 'Only routes know of SvelteKit.' },
  ];
  if (pure) patterns.push({ regex: 'svelte|^node:', message: `${layer} knows nothing of Svelte or Node.` });
  const domGlobals = Object.keys(globals.browser).filter((name) => !(name in globals['shared-node-browser']));
  return {
    files: [`src/lib/${layer}/**/*.{ts,svelte}`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(pure ? domGlobals : [])],
    },
  };
});

const RATIO = '/ratio/i';
const isRatio = (side) =>
  `:matches([${side}.name=${RATIO}], [${side}.property.name=${RATIO}], [${side}.callee.name=${RATIO}])`;

/** Only `assessment` may hold a ratio against the limit. `format.ts` does so only to round. */
const JUDGES = ['src/lib/{physics,standards,scenario,assessment}/**', 'src/lib/wording/format.ts'];
const oneJudgement = [
  ['left', 'right'],
  ['right', 'left'],
].map(([ratio, one]) => ({
  selector: `BinaryExpression[operator=/^[<>]=?$/][${one}.value=1]${isRatio(ratio)}`,
  message: 'A view does not compare a ratio with the limit. Take the state from the judgement.',
}));

/** The site's own files, the reader of scenarios, and those where a site is a web site. */
const SITE_FILES = [
  'src/**/site/**',
  'src/**/{site,site-*}.ts',
  'src/lib/scenario/**',
  'src/{cli,lib/embed/dialog}/**',
];
const noAskingForSite = [
  'MemberExpression[property.name="site"]',
  'ObjectPattern > Property[key.name="site"]',
  'BinaryExpression > Literal[value="site"]',
  'Identifier[name="onSite"]',
].map((selector) => ({ selector, message: 'Add what differs to this layer’s table of places.' }));

const SOURCE = '**/*.{ts,svelte}';
const syntax = (selectors) => ({ 'no-restricted-syntax': ['error', ...selectors] });
const syntaxRules = [
  { files: [`src/${SOURCE}`], rules: syntax([...oneJudgement, ...noAskingForSite]) },
  { files: JUDGES.map((judge) => [judge, SOURCE]), rules: syntax(noAskingForSite) },
  { files: SITE_FILES.map((file) => [file, SOURCE]), rules: syntax(oneJudgement) },
  {
    files: JUDGES.flatMap((judge) => SITE_FILES.map((file) => [judge, file])),
    rules: { 'no-restricted-syntax': 'off' },
  },
];

export default [
  { ignores: ['dist/', '.svelte-kit/', 'test-results/'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  ...svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['plugins/mediawiki/**'],
    languageOptions: { globals: { mw: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  // Links are relative, so that the site works under any path and outside SvelteKit.
  { rules: { 'svelte/no-navigation-without-resolve': 'off' } },
  ...layerRules,
  ...syntaxRules,
];
