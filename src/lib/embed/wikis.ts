import type { Form } from './snippets';

interface Wiki {
  name: string;
  /** The forms that it takes, the best first. A link always works. */
  forms: Form[];
  /** What to do, or what an admin must allow, for a form. */
  notes: Partial<Record<Form, string>>;
}

const RAW_HTML =
  'Put it between <html> and </html>. An admin must set $wgRawHtml, which lets every editor run scripts.';
const HTML_MACRO = 'Paste it into the HTML macro, which an admin must enable.';

export const WIKIS: Wiki[] = [
  {
    name: 'Any web page',
    forms: ['iframe', 'element', 'html', 'markdown', 'mediawiki', 'address'],
    notes: {},
  },
  {
    name: 'BookStack',
    forms: ['iframe', 'element', 'html', 'markdown'],
    notes: {
      iframe: 'An admin adds the site to ALLOWED_IFRAME_SOURCES.',
      element: 'An admin sets ALLOW_CONTENT_SCRIPTS.',
    },
  },
  {
    name: 'Confluence Cloud',
    forms: ['address'],
    notes: { address: 'Insert the iframe macro and give it this address.' },
  },
  {
    name: 'Confluence Data Center',
    forms: ['iframe', 'element'],
    notes: { iframe: HTML_MACRO, element: HTML_MACRO },
  },
  {
    name: 'DokuWiki',
    forms: ['address'],
    notes: { address: 'An admin installs an iframe plugin; give it this address.' },
  },
  { name: 'GitHub or GitLab', forms: ['markdown', 'html'], notes: {} },
  {
    name: 'MediaWiki',
    forms: ['mediawiki', 'iframe', 'element'],
    notes: { mediawiki: 'Uploads must be on ($wgEnableUploads).', iframe: RAW_HTML, element: RAW_HTML },
  },
  { name: 'MkDocs', forms: ['element', 'iframe', 'markdown'], notes: {} },
  { name: 'Notion', forms: ['address'], notes: { address: 'Type /embed and give it this address.' } },
  {
    name: 'Outline',
    forms: ['address', 'markdown'],
    notes: { address: 'Insert an embed and give it this address.' },
  },
  {
    name: 'SharePoint',
    forms: ['iframe'],
    notes: { iframe: "Use the Embed web part. An admin lists the site's domain under HTML Field Security." },
  },
  { name: 'Wiki.js', forms: ['iframe', 'markdown'], notes: { iframe: 'An admin turns on “Allow iframes”.' } },
];
